//! Cuts one page from a server's sorted entries.

use crate::limits;
use crate::operations::{
    list_file_names, list_file_versions, list_keys, list_parts, list_unfinished_large_files,
};
use crate::types::{Action, Allowed, ApplicationKeyId, File, FileId, FileName, Key, Part};

/// The answer to `b2_list_file_names`, with its prefix, delimiter, start, size and cursor. It holds
/// only the names and settings that a key of this scope may see. Ask [`Allowed::permit`] first whether
/// the key may list the bucket at all.
///
/// `from` gives the bucket's versions from a name on, in the order of [`page_of_versions`]. It can
/// leave out old, hidden and unfinished ones, and can start too early. A folder costs one more call
/// of it, whatever the folder holds.
///
/// ```
/// use b2_protocol::operations::list_file_names::Request;
/// use b2_protocol::server::{Owner, page_of_names};
/// use b2_protocol::types::{Allowed, ContentSha1, ContentType, File, FileName, Timestamp};
/// use std::collections::BTreeSet;
///
/// let owner = Owner::new("account".into(), "bucket".into());
/// let file = |name: &String| {
///     let (id, name) = (name.as_str().into(), FileName::new_unchecked(name));
///     File::stored(&owner, id, name, Timestamp::default(), ContentType::auto(), 0, ContentSha1::None)
/// };
/// let names = BTreeSet::from(["a", "b/1", "b/2", "c"].map(String::from));
///
/// let request = Request::new("bucket".into()).with_delimiter("/").with_max_file_count(2);
/// let page = page_of_names(&request, &Allowed::everything(), |from| {
///     names.range(from.to_owned()..).map(file)
/// });
/// assert!(page.files.iter().map(|file| file.file_name.as_str()).eq(["a", "b/"]));
/// assert_eq!(page.next_file_name.as_deref(), Some("c"));
/// ```
pub fn page_of_names<I: IntoIterator<Item = File>>(
    request: &list_file_names::Request,
    allowed: &Allowed,
    mut from: impl FnMut(&str) -> I,
) -> list_file_names::Response {
    let walk = Walk::new(allowed, request.prefix.as_deref(), request.delimiter.as_deref());
    let start = (request.start_file_name.as_deref().unwrap_or_default(), None);
    let entries = walk.entries(start, |name, _| visible(from(name).into_iter()));
    let (files, next) = cut(entries, request.max_file_count);
    list_file_names::Response { files, next_file_name: next.map(|next| next.file_name.into()) }
}

/// The answer to `b2_list_file_versions`, as [`page_of_names`] gives that for names.
///
/// `from` gives the bucket's files, hide markers and unfinished files by name, and then newest first.
/// It starts with the first of the name that it is given or, if it is given an id too, with that
/// version of the name. If that version is gone, it starts with the one that came after it. It
/// must not start earlier: only the server knows the order of its ids.
pub fn page_of_versions<I: IntoIterator<Item = File>>(
    request: &list_file_versions::Request,
    allowed: &Allowed,
    mut from: impl FnMut(&str, Option<&FileId>) -> I,
) -> list_file_versions::Response {
    let walk = Walk::new(allowed, request.prefix.as_deref(), request.delimiter.as_deref());
    let name = request.start_file_name.as_deref().unwrap_or_default();
    let entries =
        walk.entries((name, request.start_file_id.as_ref()), |name, id| from(name, id).into_iter());
    let (files, next) = cut(entries, request.max_file_count);
    let (next_file_name, next_file_id) =
        next.map_or((None, None), |next| (Some(next.file_name.into()), next.file_id));
    list_file_versions::Response { files, next_file_name, next_file_id }
}

/// The answer to `b2_list_unfinished_large_files`. It heeds the key's scope as [`page_of_names`] does.
///
/// `from` gives the bucket's unfinished files, oldest first. If it is given an id, it starts with
/// that file or, if that is gone, with the one that came after it. Other files are passed over.
pub fn page_of_unfinished<I: IntoIterator<Item = File>>(
    request: &list_unfinished_large_files::Request,
    allowed: &Allowed,
    from: impl FnOnce(Option<&FileId>) -> I,
) -> list_unfinished_large_files::Response {
    let walk = Walk::new(allowed, request.name_prefix.as_deref(), None);
    let all = from(request.start_file_id.as_ref()).into_iter();
    let wanted = all
        .filter(|file| file.action == Action::Start && walk.covers(file))
        .map(|file| allowed.show_file(file));
    let (files, next) = cut(wanted, request.max_file_count);
    list_unfinished_large_files::Response {
        files,
        next_file_id: next.and_then(|next| next.file_id),
    }
}

/// The answer to `b2_list_parts`. `from` gives the file's parts in order, from a number or earlier.
pub fn page_of_parts<I: IntoIterator<Item = Part>>(
    request: &list_parts::Request,
    from: impl FnOnce(u32) -> I,
) -> list_parts::Response {
    let start = request.start_part_number.unwrap_or_default();
    let wanted = from(start).into_iter().skip_while(|part| part.part_number < start);
    let (parts, next) = cut(wanted, request.max_part_count);
    list_parts::Response { parts, next_part_number: next.map(|next| next.part_number) }
}

/// The answer to `b2_list_keys`, with no secret in it. `from` gives the account's keys in order of
/// id, from an id or earlier.
pub fn page_of_keys<I: IntoIterator<Item = Key>>(
    request: &list_keys::Request,
    from: impl FnOnce(&ApplicationKeyId) -> I,
) -> list_keys::Response {
    let start = request.start_application_key_id.clone().unwrap_or_else(|| "".into());
    let wanted = from(&start).into_iter().skip_while(|key| key.application_key_id < start);
    let (keys, next) =
        cut(wanted.map(|key| Key { application_key: None, ..key }), request.max_key_count);
    list_keys::Response { keys, next_application_key_id: next.map(|next| next.application_key_id) }
}

/// A page, and the first entry of the following one. A size of 0 means the default.
fn cut<T>(mut all: impl Iterator<Item = T>, size: Option<u32>) -> (Vec<T>, Option<T>) {
    let size = size.filter(|&size| size != 0).map_or(limits::DEFAULT_PAGE_ENTRIES, u64::from);
    let page: Vec<T> = all.by_ref().take(size as usize).collect();
    let next = (page.len() as u64 == size).then(|| all.next()).flatten();
    (page, next)
}

/// The newest version of each name, unless that is a hide marker. An unfinished file is no version yet.
fn visible(versions: impl Iterator<Item = File>) -> impl Iterator<Item = File> {
    let mut last_name = None;
    versions.filter(move |file| {
        let is_newest = file.action != Action::Start && last_name.as_ref() != Some(&file.file_name);
        if is_newest {
            last_name = Some(file.file_name.clone());
        }
        is_newest && file.action != Action::Hide
    })
}

/// A way through files in order of name, which folds folders as it goes.
#[derive(Clone, Copy)]
struct Walk<'q> {
    allowed: &'q Allowed,
    /// A delimiter counts only after this.
    prefix: &'q str,
    delimiter: Option<&'q str>,
}

impl<'q> Walk<'q> {
    fn new(allowed: &'q Allowed, prefix: Option<&'q str>, delimiter: Option<&'q str>) -> Self {
        let delimiter = delimiter.filter(|delimiter| !delimiter.is_empty());
        Self { allowed, prefix: prefix.unwrap_or_default(), delimiter }
    }

    fn covers(self, file: &File) -> bool {
        file.file_name.starts_with(self.prefix) && file.file_name.starts_with(self.allowed.prefix())
    }

    fn entries<I: Iterator<Item = File>>(
        self,
        (name, id): (&str, Option<&FileId>),
        mut from: impl FnMut(&str, Option<&FileId>) -> I,
    ) -> impl Iterator<Item = File> {
        let mut start = name.max(self.prefix).max(self.allowed.prefix()).to_owned();
        let mut files = Some(from(&start, id.filter(|_| start == name)));
        std::iter::from_fn(move || {
            let file = files.as_mut()?.find(|file| *file.file_name >= *start)?;
            if !self.covers(&file) {
                return None;
            }
            let Some(folder) = self.folder_of(&file.file_name) else {
                return Some(self.allowed.show_file(file));
            };
            files = first_name_after(folder).map(|name| {
                start = name;
                from(&start, None)
            });
            let folder = File::new(Action::Folder, FileName::new_unchecked(folder));
            Some(File { account_id: file.account_id, bucket_id: file.bucket_id, ..folder })
        })
    }

    fn folder_of(self, name: &str) -> Option<&str> {
        let delimiter = self.delimiter?;
        let found = name.strip_prefix(self.prefix)?.find(delimiter)?;
        Some(&name[..self.prefix.len() + found + delimiter.len()])
    }
}

/// The least name above all those that start with `folder`.
fn first_name_after(folder: &str) -> Option<String> {
    let mut name = folder.trim_end_matches(char::MAX).to_owned();
    let last = name.pop()?;
    name.extend((last..=char::MAX).nth(1));
    Some(name)
}
