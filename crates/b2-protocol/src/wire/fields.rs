//! The ways to decode a field that generated structs name in `deserialize_with`.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, SeqAccess, Visitor};

#[inline]
pub(crate) fn null_as_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    deserializer: D,
) -> Result<T, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

/// Makes room by the reader's estimate of what is left. Doubling would copy a page several times,
/// and could leave half of its room unused.
pub(crate) fn long_list<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    /// Enough items to estimate from.
    const SAMPLE: usize = 32;

    struct Items<T>(PhantomData<T>);

    impl<'de, T: Deserialize<'de>> Visitor<'de> for Items<T> {
        type Value = Vec<T>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a sequence")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<T>, A::Error> {
            let mut items = Vec::new();
            while let Some(item) = list.next_element()? {
                if items.len() == items.capacity()
                    && items.len() >= SAMPLE
                    && let Some(left) = list.size_hint()
                {
                    // A wild estimate is no reason to fail: `push` then grows as usual.
                    let margin = (left / 16).max(items.len() / 8);
                    items.try_reserve_exact(left.saturating_add(margin)).ok();
                }
                items.push(item);
            }
            Ok(items)
        }
    }

    deserializer.deserialize_seq(Items(PhantomData))
}
