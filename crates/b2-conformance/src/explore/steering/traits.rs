//! What sets one state of a name or an entry apart from others. Short stories weigh the most.

use std::hash::{Hash, Hasher};

use crate::explore::model::{Bucket, Entry, Event, Name, Sort};

/// A trait or a goal, by its hash, with how much it matters.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub(super) hash: u64,
    pub(super) weight: f32,
}

#[derive(Default)]
pub(super) struct Marks(pub(super) Vec<Mark>);

/// Unlike the standard library's, it gives the same in every release.
struct Mixer(u64);

impl Hasher for Mixer {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_u64((*byte).into()));
    }

    fn write_u64(&mut self, number: u64) {
        self.0 = mix(self.0, number);
    }

    fn write_usize(&mut self, number: usize) {
        self.write_u64(number as u64);
    }
}

pub(super) fn mix(one: u64, other: u64) -> u64 {
    let product = (one.rotate_left(23) ^ other).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}

pub(super) fn hash(value: impl Hash) -> u64 {
    let mut mixer = Mixer(0);
    value.hash(&mut mixer);
    mixer.finish()
}

impl Marks {
    pub(super) fn add(&mut self, kind: &'static str, weight: f32, value: impl Hash) {
        self.0.push(Mark { hash: hash((kind, value)), weight });
    }

    /// The last item, the last two, and so on for as many as there are weights.
    pub(super) fn add_endings<T: Hash>(
        &mut self,
        kind: &'static str,
        weights: &[f32],
        items: &[T],
    ) {
        let mut ending = hash(kind);
        for (item, weight) in items.iter().rev().zip(weights) {
            ending = mix(ending, hash(item));
            self.0.push(Mark { hash: ending, weight: *weight });
        }
    }

    /// How often each event has happened, which stays true whatever follows, beside the present state.
    fn add_tallies(&mut self, kind: &'static str, weight: f32, story: &[Event], state: impl Hash) {
        for (index, event) in story.iter().enumerate().filter(|(at, it)| !story[..*at].contains(it))
        {
            let count = story[index..].iter().filter(|other| *other == event).count();
            self.add(kind, weight, (event, count.min(4), &state));
        }
    }

    /// Takes in the traits of something else, in a role such as "the source".
    pub(super) fn include(&mut self, role: &'static str, share: f32, others: Self) {
        let role = hash(role);
        let cast = |it: Mark| Mark { hash: mix(role, it.hash), weight: it.weight * share };
        self.0.extend(others.0.into_iter().map(cast));
    }
}

pub(super) fn of_name(bucket: &Bucket, name: Name) -> Marks {
    let (mut marks, story) =
        (Marks::default(), bucket.stories.get(name).map_or(&[][..], Vec::as_slice));
    let shape = Vec::from_iter(bucket.versions(name).map(|entry| entry.sort));
    marks.add("shape", if shape.len() <= 4 { 4.0 } else { 1.0 }, &shape[..shape.len().min(6)]);
    marks.add("versions", 3.0, (shape.len().min(8), shape.first()));
    marks.add("name", 1.0, (name, shape.first(), shape.len() > 1));

    let plain = |event: &Event| match event {
        Event::Copy | Event::Finish => Some(Event::Upload),
        Event::Start | Event::Refusal => None,
        other => Some(*other),
    };
    let outline = Vec::from_iter(story.iter().filter_map(plain));
    marks.add_endings("outline", &[4.0, 4.0, 4.0, 3.0, 1.0], &outline);
    marks.add_endings("story", &[3.0, 2.0, 0.5], story);
    marks.add_tallies("tally", 2.0, story, shape.first());
    let was_emptied = bucket.live().find(|it| it.name == name).is_some_and(|oldest| {
        let mut earlier =
            bucket.entries.iter().filter(|it| it.name == name && it.removed_at.is_some());
        earlier.any(|it| it.removed_at < Some(oldest.stored_at))
    });
    marks.add("reused", 2.0, (was_emptied, shape.first()));

    let is_nested = |inner: Name, outer: Name| inner != outer && inner.starts_with(outer);
    for other in bucket.names().into_iter().filter(|it| is_nested(it, name) || is_nested(name, it))
    {
        marks.add("kin", 1.0, (other < name, bucket.is_hidden(other), shape.first()));
    }
    marks
}

pub(super) fn of_entry(bucket: &Bucket, entry: &Entry) -> Marks {
    let mut marks = Marks::default();
    let place = place(bucket, entry);
    let above = Vec::from_iter(
        bucket.versions(entry.name).take_while(|it| it.label != entry.label).map(|it| it.sort),
    );
    marks.add("place", 4.0, (entry.sort, place, &above[..above.len().min(3)]));
    marks.add("depth", 2.0, (entry.sort, place, above.len().min(6)));
    if entry.sort == Sort::Marker {
        return marks;
    }
    let copies = entry.lineage.len().min(5);
    let is_labelled = !entry.meta.info.is_empty();
    marks.add_endings("lineage", &[4.0, 4.0, 3.0, 1.0], &entry.lineage);
    marks.add("generation", 3.0, (copies, entry.lineage.first(), place));
    marks.add("labels", 3.0, (copies, entry.lineage.last(), is_labelled, place));
    marks.add("meta", 1.0, (entry.meta, entry.lineage.last()));
    let size = (entry.content.len() == 0, entry.content.bulk());
    marks.add("bytes", 2.0, (size, entry.digest, copies.min(3), place));

    if let Some(source) = entry.source.and_then(|label| bucket.entry(label)) {
        marks.add("source", 3.0, (self::place(bucket, source), source.name == entry.name));
    }
    let made = bucket.entries.iter().filter(|it| it.source == Some(entry.label));
    let (count, removed) =
        (made.clone().count(), made.filter(|it| it.removed_at.is_some()).count());
    marks.add("copied", 2.0, (count.min(3), removed.min(1)));
    let is_twin = |it: &&Entry| {
        it.label != entry.label && it.sort == Sort::File && it.content == entry.content
    };
    for twin in bucket.entries.iter().filter(is_twin) {
        marks.add(
            "twin",
            1.5,
            (twin.name == entry.name, twin.removed_at.is_some(), twin.meta == entry.meta),
        );
    }

    marks.add_endings("deeds", &[4.0, 3.0, 2.0, 0.5], &entry.story);
    marks.add_tallies("deed tally", 2.0, &entry.story, entry.sort);
    if bucket.has_locks {
        let lock = |entry: &Entry| entry.lock.map(|it| (it.hold, it.term.is_some()));
        marks.add("lock", 3.0, (lock(entry), place, copies.min(2), entry.sort));
        for other in bucket.versions(entry.name).filter(|it| it.label != entry.label) {
            marks.add("lock beside", 1.5, (lock(entry), lock(other)));
        }
    }
    for (index, (number, part)) in entry.parts.iter().enumerate() {
        let is_after_gap = usize::from(*number) != index + 1;
        marks.add("part", 3.0, (part.earlier.len().min(3), part.is_copied, entry.sort));
        marks.add(
            "part place",
            1.0,
            (number, part.earlier.len().min(2), is_after_gap, entry.parts.len()),
        );
    }
    marks
}

#[derive(Clone, Copy, Hash)]
enum Place {
    Newest,
    Older,
    Hidden,
    Removed,
}

fn place(bucket: &Bucket, entry: &Entry) -> Place {
    match entry.removed_at {
        Some(_) => Place::Removed,
        None if bucket.is_newest(entry) => Place::Newest,
        None if bucket.is_hidden(entry.name) => Place::Hidden,
        None => Place::Older,
    }
}
