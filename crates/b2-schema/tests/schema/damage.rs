//! Small changes to a message, most of which make it invalid.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};

/// Values of each type, and those at the edges of the spec's checks.
static VALUES: LazyLock<Vec<Value>> = LazyLock::new(|| {
    let texts = [
        "",
        "x",
        "ab",
        "a\n",
        "a\u{7f}",
        "é",
        "a b",
        "b2-abcdef",
        "abc_def",
        "a..bcdef",
        "/",
        "none",
        "all",
        "upload",
        "start",
        "hide",
        "folder",
        "copy",
        "SSE-B2",
        "SSE-C",
        "COPY",
        "REPLACE",
        "snapshot",
        "b2/x-auto",
        "https://example.com/",
        "DA39A3EE5E6B4B0D3255BFEF95601890AFD80709",
    ];
    let lengths = [5, 6, 32, 63, 64, 101, 201, 1024, 1025].map(|length| "a".repeat(length));
    let numbers = [0, 1, 51, 101, 1001, 10_000, 10_001, 86_401, 604_801, 1 << 31, 1 << 63_u64];
    let others =
        json!([null, true, false, -1, 0.5, [], {}, ["all", "allPublic"], [1], "é".repeat(600)]);
    (texts.map(Value::from).into_iter())
        .chain(lengths.map(Value::from))
        .chain(numbers.map(|number: u64| number.into()))
        .chain(others.as_array().unwrap().iter().cloned())
        .collect()
});

/// Members that only some objects, maps, sides or versions can have.
static MEMBERS: LazyLock<Vec<(String, Value)>> = LazyLock::new(|| {
    let members = json!({
        "surprise": "x", "Capital": "x", "a b": "x", "": "x", "k".repeat(51): "x", "B2-other": "x",
        "B2-Content-Language": "en", "b2-expires": "soon", "large_file_sha1": "x", "size": 7,
        "bucketId": "b", "bucketIds": ["b"], "applicationKey": "k", "customerKey": "k", "startFileId": "f",
        "contentType": "text/plain", "metadataDirective": "REPLACE",
        "serverSideEncryption": { "mode": null, "algorithm": null },
    });
    members.as_object().unwrap().clone().into_iter().collect()
});

#[derive(Clone, Debug)]
pub(crate) enum Change {
    Remove,
    Replace(Value),
    Insert(String, Value),
    /// Gives a list this many more copies of its first item.
    Repeat(usize),
}

impl Change {
    pub(crate) fn all() -> Vec<Self> {
        (VALUES.iter().cloned().map(Self::Replace))
            .chain(MEMBERS.iter().cloned().map(|(key, value)| Self::Insert(key, value)))
            .chain([Self::Remove, Self::Repeat(1), Self::Repeat(25)])
            .collect()
    }

    /// `None` if the value at the pointer does not take this change.
    pub(crate) fn apply(&self, message: &Value, pointer: &str) -> Option<Value> {
        let mut changed = message.clone();
        match self {
            Self::Remove => {
                let (parent, key) = pointer.rsplit_once('/')?;
                changed.pointer_mut(parent)?.as_object_mut()?.remove(key)?;
            }
            Self::Replace(value) => *changed.pointer_mut(pointer)? = value.clone(),
            Self::Insert(key, value) => {
                changed.pointer_mut(pointer)?.as_object_mut()?.insert(key.clone(), value.clone());
            }
            Self::Repeat(count) => {
                let items = changed.pointer_mut(pointer)?.as_array_mut()?;
                items.extend(vec![items.first()?.clone(); *count]);
            }
        }
        Some(changed)
    }
}

/// Messages with up to two changes.
pub(crate) fn damaged(messages: impl Strategy<Value = Value>) -> impl Strategy<Value = Value> {
    let change = prop_oneof![
        1 => Just(Change::Remove),
        1 => Just(Change::Replace(Value::Null)),
        3 => proptest::sample::select(Change::all()),
    ];
    let changes = proptest::collection::vec((change, any::<Index>()), 0..=2);
    (messages, changes).prop_map(|(message, changes)| {
        changes.iter().fold(message, |message, (change, place)| {
            change.apply(&message, place.get::<String>(&pointers(&message))).unwrap_or(message)
        })
    })
}

/// The pointer of each value, the whole included.
pub(crate) fn pointers(value: &Value) -> Vec<String> {
    let members = value.as_object().into_iter().flatten();
    let members = members.map(|(key, value)| (key.replace('~', "~0").replace('/', "~1"), value));
    let items =
        value.as_array().into_iter().flatten().enumerate().map(|(n, item)| (n.to_string(), item));
    let within = members.chain(items).flat_map(|(step, value)| {
        pointers(value).into_iter().map(move |rest| format!("/{step}{rest}"))
    });
    within.chain([String::new()]).collect()
}
