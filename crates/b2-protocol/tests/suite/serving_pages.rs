//! Cutting pages from a source that is as plain as can be. The kit tries the rest, on the emulator.

use b2_protocol::client::Pages;
use b2_protocol::operations::{list_file_names, list_file_versions, list_keys};
use b2_protocol::server::{Owner, page_of_keys, page_of_names, page_of_versions};
use b2_protocol::types::{Action, Allowed, ContentType, File, FileName, Key, Timestamp};

/// In the order of a listing. Each one's id is its place.
const VERSIONS: &str = "a:start a:upload a:upload b:hide b:upload d/1:hide d/1:upload d/2:start \
    e/1:hide e/2:upload e/f/3:upload e0:upload \u{10ffff}/1:upload";

fn versions() -> Vec<File> {
    let owner = Owner::new("account".into(), "bucket".into());
    let file = |(index, entry): (usize, &str)| {
        let (name, action) = entry.split_once(':').unwrap();
        let (id, name) = (index.to_string().into(), FileName::new_unchecked(name));
        let mut file = File::started(&owner, id, name, Timestamp::default(), ContentType::auto());
        file.action = action.into();
        file
    };
    VERSIONS.split(' ').enumerate().map(file).collect()
}

fn shown(file: &File) -> String {
    file.file_id.as_ref().map_or(file.file_name.to_string(), ToString::to_string)
}

/// Ids and folders. Every page size gives the same.
fn names(request: &list_file_names::Request, key: &Allowed) -> String {
    let [all, others @ ..] = [0, 1, 2].map(|size| {
        let (mut pages, mut listed) =
            (Pages::new(request.clone().with_max_file_count(size)), Vec::new());
        while let Some(request) = pages.request() {
            let page = page_of_names(request, key, |_| versions());
            listed.extend(page.files.iter().map(shown));
            pages.advance(&page).unwrap();
        }
        listed.join(" ")
    });
    assert_eq!(others, [all.clone(), all.clone()]);
    all
}

#[test]
fn names_come_from_all_versions_even_if_the_source_cannot_seek() {
    let (all, key) = (|| list_file_names::Request::new("bucket".into()), Allowed::everything());
    assert_eq!(names(&all(), &key), "1 9 10 11 12");
    assert_eq!(names(&all().with_delimiter("/"), &key), "1 e/ 11 \u{10ffff}/");
    assert_eq!(names(&all().with_delimiter("\u{10ffff}"), &key), "1 9 10 11 \u{10ffff}");
    assert_eq!(names(&all().with_prefix("e/").with_delimiter("/"), &key), "9 e/f/");
    assert_eq!(
        names(&all().with_start_file_name("e/3").with_delimiter("/"), &key),
        "e/ 11 \u{10ffff}/"
    );
    assert_eq!(names(&all().with_delimiter("/f"), &key), "1 9 e/f 11 12");
    assert_eq!(names(&all().with_prefix("a").with_start_file_name("b"), &key), "");
}

#[test]
fn a_page_never_shows_what_the_key_may_not_see() {
    let (all, key) = (
        || list_file_names::Request::new("bucket".into()),
        Allowed::new(Vec::new()).with_name_prefix("e/f"),
    );
    assert_eq!(names(&all(), &key), "10");
    assert_eq!(names(&all().with_delimiter("/"), &key), "e/");
    assert_eq!(names(&all().with_prefix("a"), &key), "");
    assert_eq!(names(&all().with_prefix("e0"), &key), "");
    let file = page_of_names(&all(), &key, |_| versions()).files.remove(0);
    assert!(!file.legal_hold.unwrap().is_client_authorized_to_read);

    let made = Key::new("account".into(), "id".into(), "name".parse().unwrap(), Vec::new());
    let page = page_of_keys(&list_keys::Request::new("account".into()), |_| {
        [made.clone().with_application_key("secret")]
    });
    assert_eq!(page.keys, [made]);
}

#[test]
fn versions_go_on_within_a_name_and_past_a_folder() {
    let first = list_file_versions::Request::new("bucket".into())
        .with_delimiter("/")
        .with_max_file_count(2);
    let (mut pages, mut listed) = (Pages::new(first), Vec::new());
    while let Some(request) = pages.request() {
        let page = page_of_versions(request, &Allowed::everything(), |_, id| {
            versions().split_off(id.map_or(0, |id| id.parse().unwrap()))
        });
        assert!(
            page.files.iter().all(|it| it.bucket_id.is_some()
                && it.file_id.is_none() == (it.action == Action::Folder))
        );
        listed.extend(page.files.iter().map(shown));
        pages.advance(&page).unwrap();
    }
    assert_eq!(listed.join(" "), "0 1 2 3 4 d/ e/ 11 \u{10ffff}/");
}
