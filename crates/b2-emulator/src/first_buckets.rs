//! The buckets and files that an emulator has from its start.

use std::path::Path;
use std::sync::Arc;
use std::{fs, io};

use b2_protocol::Profile;
use b2_protocol::types::{BucketName, ContentType, FileInfo, FileName};
use bytes::Bytes;
use walkdir::WalkDir;

use crate::clock::Millis;
use crate::ids::{self, FileKind, Ids};
use crate::store::{
    Bucket, Buckets, Cipher, Content, Digests, Kind, Meter, Payload, Version, resolve_type,
};

#[derive(Clone, Default)]
pub(crate) struct FirstBuckets(Vec<(BucketName, Vec<FirstFile>)>);

#[derive(Clone)]
struct FirstFile {
    name: FileName,
    content: Bytes,
    digests: Digests,
    info: FileInfo,
}

impl FirstBuckets {
    /// Gives the bucket's place. A name that has been added before is the same bucket.
    pub(crate) fn add(&mut self, name: BucketName) -> usize {
        self.0.iter().position(|(it, _)| it.eq_ignore_ascii_case(&name)).unwrap_or_else(|| {
            self.0.push((name, Vec::new()));
            self.0.len() - 1
        })
    }

    pub(crate) fn add_file(
        &mut self,
        bucket: usize,
        name: FileName,
        content: Bytes,
        info: FileInfo,
    ) {
        let mut digests = Digests::default();
        digests.update(&content);
        self.0[bucket].1.push(FirstFile { name, content, digests, info });
    }

    /// Each error names its path.
    pub(crate) fn add_folder(
        &mut self,
        bucket: usize,
        folder: &Path,
        profile: Profile,
        cap: u64,
    ) -> io::Result<()> {
        let at = |path: &Path, error: io::Error| {
            io::Error::new(error.kind(), format!("{path:?}: {error}"))
        };
        fs::read_dir(folder).map_err(|error| at(folder, error))?;
        let held = self.0.iter().flat_map(|(_, files)| files).map(|file| file.content.len() as u64);
        let mut room = cap.saturating_sub(held.sum());
        for entry in WalkDir::new(folder).follow_links(true).sort_by_file_name() {
            let entry = entry.map_err(|error| {
                let path = error.path().unwrap_or(folder).to_owned();
                let cause =
                    error.into_io_error().unwrap_or_else(|| invalid("the link leads in a circle"));
                let is_dangling = cause.kind() == io::ErrorKind::NotFound && path.is_symlink();
                at(&path, if is_dangling { invalid("the link leads nowhere") } else { cause })
            })?;
            if !entry.file_type().is_dir() {
                let name = entry.path().strip_prefix(folder).unwrap_or(entry.path());
                let file =
                    file_name(name, profile).and_then(|name| Ok((name, read(entry.path(), room)?)));
                let (name, (content, info)) = file.map_err(|error| at(entry.path(), error))?;
                room = room.saturating_sub(content.len() as u64);
                self.add_file(bucket, name, content, info);
            }
        }
        Ok(())
    }

    pub(crate) fn build(
        &self,
        ids: &mut Ids,
        meter: &Arc<Meter>,
        cipher: &Cipher,
        now: Millis,
    ) -> Buckets {
        let mut buckets = Buckets::default();
        for (name, files) in &self.0 {
            let mut bucket = Bucket::new(ids.bucket(), name.clone(), cipher.clone());
            for FirstFile { name, content, digests, info } in files {
                let (stamp, charge) = (ids.stamp(now), meter.impose(content.len() as u64));
                bucket.files.insert(Version {
                    id: ids::file_id(&bucket.id, stamp, FileKind::Small),
                    name: name.as_str().into(),
                    stamp,
                    kind: Kind::File,
                    content_type: resolve_type(ContentType::auto(), name),
                    info: info.clone(),
                    payload: Payload::verified(
                        Content::new(vec![content.clone()], charge),
                        digests.clone(),
                    ),
                    cipher: cipher.clone(),
                    lock: None,
                    hold: None,
                    awaits_replication: false,
                });
            }
            buckets.insert(bucket);
        }
        buckets
    }
}

fn file_name(path: &Path, profile: Profile) -> io::Result<FileName> {
    let segments: Option<Vec<_>> = path.iter().map(|segment| segment.to_str()).collect();
    let name = segments.ok_or_else(|| invalid("the name is not UTF-8"))?.join("/");
    FileName::check(&name, profile).map_err(|error| invalid(&error.to_string()))?;
    Ok(FileName::new_unchecked(&name))
}

fn read(path: &Path, room: u64) -> io::Result<(Bytes, FileInfo)> {
    let metadata = fs::metadata(path)?;
    if !metadata.is_file() {
        return Err(invalid("it is neither a file nor a folder"));
    }
    if metadata.len() > room {
        return Err(invalid(&format!(
            "with this file there is more than the storage cap, which has room for {room} more bytes"
        )));
    }
    let mut info = FileInfo::default();
    metadata.modified().into_iter().for_each(|time| info.set_src_last_modified(time.into()));
    Ok((fs::read(path)?.into(), info))
}

fn invalid(cause: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, cause)
}
