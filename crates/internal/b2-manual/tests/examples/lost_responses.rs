//! What the spec says of repeating each operation, held against a server on which the call has worked.

use std::collections::BTreeSet;

use b2_emulator::Fault;
use b2_protocol::Operation;
use b2_protocol::client::{Advice, RetryPolicy};
use b2_protocol::operations::*;
use b2_protocol::prelude::*;
use b2_protocol::types::*;

use crate::support::{BUCKET, PART_BYTES, Stage, credentials, send};

#[derive(Debug, PartialEq)]
enum End {
    Answered,
    Done,
    Look,
}

struct Trial {
    stage: Stage,
    tried: BTreeSet<Operation>,
}

impl Trial {
    /// Loses the first response, and follows the advice. That may not change the account again.
    #[track_caller]
    fn lose<R: ApiRequest>(&mut self, request: &R, to: &R::Destination, content: &[u8]) -> End {
        self.tried.insert(R::OPERATION);
        self.stage.server.emulator().queue_fault(R::OPERATION, Fault::LoseResponse);
        let mut retries = RetryPolicy::default().start(R::OPERATION);
        let mut outcome = send(request, to, content);
        let after_first = self.account();
        let end = loop {
            let Err(failure) = outcome else { break End::Answered };
            match retries.after(&failure, 0.0) {
                Advice::Done => break End::Done,
                Advice::LookFirst(_) => break End::Look,
                Advice::Wait(_) | Advice::NewUploadUrl(_) => outcome = send(request, to, content),
                other => panic!("{other:?} after {failure}"),
            }
        };
        assert_eq!(self.account(), after_first, "{}", R::OPERATION);
        assert_eq!(self.stage.server.emulator().pending_faults(), 0);
        if !R::OPERATION.is_safe_to_repeat() {
            send(request, to, content).unwrap();
            assert_ne!(self.account(), after_first, "{} doubles nothing", R::OPERATION);
        }
        end
    }

    #[track_caller]
    fn expect<R>(&mut self, end: End, request: &R)
    where
        R: ApiRequest<Destination = authorize_account::Response>,
    {
        assert_eq!(self.lose(request, &self.stage.session.clone(), b""), end, "{}", R::OPERATION);
    }

    fn account(&self) -> (Vec<Key>, Vec<Bucket>, Vec<File>) {
        let (stage, id) = (&self.stage, &self.stage.session.account_id);
        let keys = stage.call(&list_keys::Request::new(id.clone())).keys;
        (keys, stage.call(&list_buckets::Request::new(id.clone())).buckets, stage.versions())
    }
}

#[test]
fn no_call_that_has_worked_is_doubled_or_reported_as_failed() {
    use End::{Answered, Done, Look};
    let mut trial = Trial { stage: Stage::new(), tried: BTreeSet::new() };
    let (account, bucket) = (trial.stage.session.account_id.clone(), trial.stage.bucket.clone());
    let (account, bucket) = (|| account.clone(), || bucket.clone());
    let name = |text: &str| FileName::new(text).unwrap();
    let url = trial.stage.server.url().to_owned();
    assert_eq!(trial.lose(&credentials(), &url, b""), Answered);

    trial.expect(
        Look,
        &create_key::Request::new(account(), "key".parse().unwrap(), vec![Capability::ListFiles]),
    );
    trial.expect(Answered, &list_keys::Request::new(account()));
    trial.expect(
        Answered,
        &delete_key::Request::new(trial.account().0.remove(0).application_key_id),
    );

    trial.expect(
        Look,
        &create_bucket::Request::new(account(), "another".parse().unwrap(), BucketType::AllPrivate),
    );
    trial.expect(Answered, &list_buckets::Request::new(account()));
    let other = trial.account().1.remove(0);
    let update = update_bucket::Request::new(account(), other.bucket_id.clone());
    trial.expect(
        Look,
        &update
            .clone()
            .with_bucket_type(BucketType::AllPublic)
            .with_if_revision_is(other.revision.unwrap()),
    );
    trial.expect(Answered, &update.with_bucket_type(BucketType::AllPrivate));
    trial.expect(Done, &delete_bucket::Request::new(account(), other.bucket_id));
    trial.expect(Answered, &set_bucket_notification_rules::Request::new(bucket(), Vec::new()));
    trial.expect(Answered, &get_bucket_notification_rules::Request::new(bucket()));

    let content = [7; PART_BYTES as usize];
    let sha1 = Sha1::of(content);
    trial.expect(Answered, &get_upload_url::Request::new(bucket()));
    let place = trial.stage.call(&get_upload_url::Request::new(bucket()));
    let upload = upload_file::Request::new(name("a"), ContentType::auto(), PART_BYTES, sha1.into());
    assert_eq!(trial.lose(&upload, &place, &content), Look);
    let [file, older] = [0, 1].map(|index| trial.stage.versions().remove(index).file_id.unwrap());
    trial.expect(Answered, &get_file_info::Request::new(file.clone()));
    trial.expect(Answered, &download_file_by_id::Request::new(file.clone()));
    trial
        .expect(Answered, &download_file_by_name::Request::new(BUCKET.parse().unwrap(), name("a")));
    trial.expect(Answered, &get_download_authorization::Request::new(bucket(), "", 60));
    trial.expect(
        Answered,
        &update_file_legal_hold::Request::new(name("a"), file.clone(), LegalHold::On),
    );
    let retention = Retention::default()
        .with_mode(RetentionMode::Governance)
        .with_retain_until_timestamp(Timestamp::from_millis(1 << 42));
    trial
        .expect(Answered, &update_file_retention::Request::new(name("a"), file.clone(), retention));
    trial.expect(Look, &copy_file::Request::new(file.clone(), name("copy")));
    trial.expect(Done, &hide_file::Request::new(bucket(), name("copy")));
    trial.expect(Done, &delete_file_version::Request::new(name("a"), older));
    trial.expect(Answered, &list_file_names::Request::new(bucket()));
    trial.expect(Answered, &list_file_versions::Request::new(bucket()));

    trial.expect(
        Look,
        &start_large_file::Request::new(bucket(), name("large"), ContentType::auto()),
    );
    let unfinished = list_unfinished_large_files::Request::new(bucket());
    trial.expect(Answered, &unfinished);
    let [large, spare] =
        [0, 1].map(|index| trial.stage.call(&unfinished).files.remove(index).file_id.unwrap());
    trial.expect(Done, &cancel_large_file::Request::new(spare));
    trial.expect(Answered, &get_upload_part_url::Request::new(large.clone()));
    let place = trial.stage.call(&get_upload_part_url::Request::new(large.clone()));
    let part = upload_part::Request::new(1, PART_BYTES, sha1.into());
    assert_eq!(trial.lose(&part, &place, &content), Answered);
    trial.expect(Answered, &copy_part::Request::new(file, large.clone(), 2));
    trial.expect(Answered, &list_parts::Request::new(large.clone()));
    trial.expect(Look, &finish_large_file::Request::new(large, vec![sha1; 2]));

    assert!(trial.tried.iter().eq(Operation::ALL));
}

#[test]
fn a_key_from_bytes_opens_its_file_and_a_refused_download_keeps_its_code() {
    let stage = Stage::new();
    let (key, name) = (Encryption::sse_c(&[1; 32]), FileName::new("secret").unwrap());
    let upload = upload_file::Request::new(name, ContentType::auto(), 2, Sha1::of("hi").into());
    let place = stage.call(&get_upload_url::Request::new(stage.bucket.clone()));
    let file = send(&upload.with_server_side_encryption(key.clone()), &place, b"hi").unwrap().file;
    let download =
        download_file_by_id::Request::new(file.file_id.unwrap()).with_server_side_encryption(key);
    assert_eq!(stage.call(&download).content_length, Some(2));

    let lister = create_key::Request::new(
        stage.session.account_id.clone(),
        "lister".parse().unwrap(),
        vec![Capability::ListFiles],
    );
    let Key { application_key_id, application_key, .. } = stage.call(&lister).key;
    let log_in = authorize_account::Request::new(application_key_id, application_key.unwrap());
    let failure =
        send(&download, &send(&log_in, stage.server.url(), b"").unwrap(), b"").unwrap_err();
    assert!(failure.to_string().starts_with("401 unauthorized"), "{failure}");
    let mut retries = RetryPolicy::default().start(Operation::DownloadFileById);
    assert_eq!(retries.after(&failure, 0.0), Advice::GiveUp);
}
