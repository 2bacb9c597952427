//! What is kept from entry to entry, in bounded space however long the recording is.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

/// A map that keeps at least the `MOST` latest values, and at most twice as many. It holds only the
/// digests of its keys, which can be long or secret.
pub(super) struct Memory<V, const MOST: usize = 25_000> {
    newer: HashMap<u64, V>,
    older: HashMap<u64, V>,
}

pub(super) fn digest(key: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(key)
}

impl<V, const MOST: usize> Memory<V, MOST> {
    pub(super) fn get(&self, key: impl Hash) -> Option<&V> {
        let key = digest(key);
        self.newer.get(&key).or_else(|| self.older.get(&key))
    }

    /// Gives the value that was there.
    pub(super) fn insert(&mut self, key: impl Hash, value: V) -> Option<V> {
        let earlier = self.remove(&key);
        if self.newer.len() >= MOST {
            std::mem::swap(&mut self.newer, &mut self.older);
            self.newer.clear();
        }
        self.newer.insert(digest(key), value);
        earlier
    }

    pub(super) fn into_values(self) -> impl Iterator<Item = V> {
        self.newer.into_values().chain(self.older.into_values())
    }

    pub(super) fn remove(&mut self, key: impl Hash) -> Option<V> {
        let key = digest(key);
        self.newer.remove(&key).or_else(|| self.older.remove(&key))
    }
}

impl<V, const MOST: usize> Default for Memory<V, MOST> {
    fn default() -> Self {
        Self { newer: HashMap::new(), older: HashMap::new() }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_latest_are_kept_and_the_oldest_go() {
        let mut memory = super::Memory::<_, 3>::default();
        (0..10).for_each(|number| assert_eq!(memory.insert(number, number), None));
        assert_eq!(Vec::from_iter((0..10).filter_map(|it| memory.get(it).copied())), [6, 7, 8, 9]);
        assert_eq!(memory.insert(7, 0), Some(7));
    }
}
