//! Making requests: validation before sending, ranges, keys, test modes and the plan of an upload.

use b2_protocol::ApiVersion::{self, V3, V4};
use b2_protocol::client::UploadPlan;
use b2_protocol::limits::{LARGE_FILE_BYTES, MINIMUM_PARTS, PART_NUMBER, SINGLE_UPLOAD_BYTES};
use b2_protocol::operations::*;
use b2_protocol::prelude::*;
use b2_protocol::types::*;
use b2_protocol::{Profile, validate};
use proptest::prelude::*;

use crate::support::{NOTHING, found, runner};

fn judged(request: &impl ApiRequest, version: ApiVersion) -> Vec<String> {
    validate::typed(request, version, Profile::Current)
        .map_or_else(|error| vec![error.to_string()], found)
}

#[test]
fn a_typed_request_of_any_kind_is_validated() {
    assert_eq!(judged(&authorize_account::Request::new("id".into(), "key".into()), V4), NOTHING);
    let part = |number| upload_part::Request::new(number, 1, UploadSha1::DoNotVerify);
    assert_eq!(judged(&part(upload_part::Request::MAX_PART_NUMBER), V4), NOTHING);
    assert_eq!(judged(&part(0), V4), ["part.number at X-Bz-Part-Number"]);
    let download = download_file_by_id::Request::new("1".into());
    assert_eq!(
        judged(&download.clone().with_server_side_encryption(Encryption::sse_c(&[0; 32])), V4),
        NOTHING
    );
    assert_eq!(
        judged(&download.with_b2_expires("soon"), V4),
        ["download.override-grammar at /b2Expires"]
    );
    let key =
        create_key::Request::new("a".into(), "k".parse().unwrap(), vec![Capability::ListFiles])
            .with_bucket_ids(["b".into(), "c".into()]);
    assert_eq!(judged(&key, V4), NOTHING);
    assert!(judged(&key, V3)[0].contains("only one entry"));
}

#[test]
fn a_reversed_range_is_never_sent() {
    assert_eq!(
        (ByteRange::inclusive(5, 5), ByteRange::inclusive(5, 4)),
        (Some(ByteRange::Inclusive(5, 5)), None)
    );
    let reversed = ByteRange::Inclusive(5, 4);
    let download = download_file_by_id::Request::new("1".into()).with_range(reversed);
    let copy = copy_part::Request::new("1".into(), "2".into(), 1).with_range(reversed);
    for error in
        [download.to_http("http://a", None, V4).unwrap_err(), copy.to_json(V4).unwrap_err()]
    {
        assert_eq!(
            error.to_string(),
            "cannot write the message: the range `bytes=5-4` ends before it starts"
        );
    }
}

#[test]
fn a_customer_key_comes_with_its_digest() {
    // By `head -c 32 /dev/zero | openssl md5 -binary | base64`.
    let key = Encryption::sse_c(&[0; 32]);
    assert_eq!(key.customer_key_md5.as_deref(), Some("cLyPS3KoaSFGi/joRB3OUQ=="));
    assert_eq!(key.customer_key.unwrap().expose(), "A".repeat(43) + "=");
}

#[test]
fn test_modes_go_into_one_header() {
    let mut headers = http::HeaderMap::new();
    TestMode::FailSomeUploads.add_to(&mut headers).unwrap();
    assert_eq!(headers["x-bz-test-mode"], "fail_some_uploads");
    assert!(
        TestMode::FailSomeUploads.is_in(&headers) && !TestMode::ForceCapExceeded.is_in(&headers)
    );
    assert!(TestMode::from("a\nb").add_to(&mut headers).is_err());
}

#[test]
fn a_plan_covers_the_file_within_every_limit() {
    let number = || (any::<u64>(), 0..64_u32).prop_map(|(number, shift)| number >> shift);
    let size = number().prop_map(|size| size.min(LARGE_FILE_BYTES));
    let check = |(size, wish, minimum): (u64, u64, u64)| {
        let minimum = minimum.min(SINGLE_UPLOAD_BYTES);
        let UploadPlan::Parts(parts) = UploadPlan::new(size, wish, minimum).unwrap() else {
            assert!(size <= SINGLE_UPLOAD_BYTES && size <= wish.max(minimum).max(1));
            return Ok(());
        };
        assert!((MINIMUM_PARTS..=PART_NUMBER).contains(&(parts.len() as u64)));
        let mut end = 0;
        for (number, part) in (1..).zip(parts) {
            assert_eq!(
                (part.number, part.range()),
                (number, ByteRange::Inclusive(end, end + part.length - 1))
            );
            end += part.length;
            assert!(
                (if end == size { 1 } else { minimum }..=SINGLE_UPLOAD_BYTES)
                    .contains(&part.length)
            );
        }
        assert_eq!(end, size);
        Ok(())
    };
    runner(500).run(&(size, number(), number()), check).unwrap();
    assert_eq!(UploadPlan::new(0, 0, 0), Ok(UploadPlan::Whole));
    assert!(UploadPlan::new(LARGE_FILE_BYTES + 1, 1, 1).is_err());
    assert!(UploadPlan::new(SINGLE_UPLOAD_BYTES + 1, 1, u64::MAX).is_err());
}
