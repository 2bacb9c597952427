//! Whether a key may make a call. The kit tries each capability, on the emulator.

use b2_protocol::ApiVersion::{V1, V4};
use b2_protocol::operations::*;
use b2_protocol::prelude::*;
use b2_protocol::types::*;

fn status(key: &Allowed, request: &impl ApiRequest) -> u16 {
    key.permit(request, V4).map_or_else(|error| error.status().as_u16(), |()| 200)
}

fn name(text: &str) -> FileName {
    text.parse().unwrap()
}

#[test]
fn a_parameter_needs_its_capability_only_if_it_asks_for_something() {
    use Capability::{DeleteFiles, WriteBuckets, WriteFileRetentions, WriteFiles};
    let key = Allowed::new(vec![DeleteFiles, WriteBuckets, WriteFiles]);
    let delete = delete_file_version::Request::new(name("a"), "1".into());
    assert_eq!(status(&key, &delete.clone().with_bypass_governance(false)), 200);
    assert_eq!(status(&key, &delete.with_bypass_governance(true)), 401);

    let start = start_large_file::Request::new("b".into(), name("a"), ContentType::auto());
    let governance = Retention::default().with_mode(RetentionMode::Governance);
    assert_eq!(status(&key, &start.clone().with_file_retention(Retention::default())), 200);
    assert_eq!(status(&key, &start.with_file_retention(governance.clone())), 401);

    let update = update_bucket::Request::new("a".into(), "b".into());
    assert_eq!(status(&key, &update), 200);
    assert_eq!(status(&key, &update.with_default_retention(DefaultRetention::default())), 401);

    let (lock, locker) = (
        update_file_retention::Request::new(name("a"), "1".into(), governance),
        Allowed::new(vec![WriteFileRetentions]),
    );
    assert_eq!((status(&key, &lock), status(&locker, &lock)), (403, 200));
    assert_eq!(status(&locker, &lock.with_bypass_governance(true)), 403);
}

#[test]
fn a_restricted_key_reaches_only_its_buckets_and_names() {
    let own = AllowedBucket::new("own".into()).with_name(BucketName::new("photos").unwrap());
    let key = Allowed::everything().with_buckets([own]).with_name_prefix("cats/");

    let copy = |to: &str, bucket: &str| {
        copy_file::Request::new("1".into(), name(to)).with_destination_bucket_id(bucket)
    };
    let copies = [copy("cats/a", "own"), copy("cats/a", "other"), copy("cats", "own")];
    assert_eq!(copies.map(|it| status(&key, &it)), [200, 401, 401]);

    let download = |bucket: &str, file| {
        download_file_by_name::Request::new(bucket.parse().unwrap(), name(file))
    };
    let downloads =
        [download("PHOTOS", "cats/a"), download("videos", "cats/a"), download("photos", "dogs/a")];
    assert_eq!(downloads.map(|it| status(&key, &it)), [200, 401, 401]);

    let share =
        |prefix| status(&key, &get_download_authorization::Request::new("own".into(), prefix, 1));
    assert_eq!([share("cats/a"), share("")], [200, 401]);

    let all = || list_buckets::Request::new("a".into());
    let listings = [
        all().with_bucket_id("own"),
        all().with_bucket_name("photos"),
        all(),
        all().with_bucket_name("videos"),
    ];
    assert_eq!(listings.map(|it| status(&key, &it)), [200, 200, 401, 401]);
    assert_eq!(
        status(
            &key,
            &create_bucket::Request::new(
                "a".into(),
                "photos".parse().unwrap(),
                BucketType::AllPrivate
            )
        ),
        401
    );

    let root = list_file_names::Request::new("own".into());
    assert_eq!((status(&key, &root), key.permit(&root, V1)), (401, Ok(())));
    assert_eq!(status(&key, &root.with_prefix("cats/")), 200);
}
