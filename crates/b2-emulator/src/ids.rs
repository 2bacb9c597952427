//! Ids and secrets in the shapes that B2's have. Some clients take them apart.

use std::iter;

use b2_protocol::types::{AccountId, ApplicationKey, ApplicationKeyId, BucketId, FileId};
use time::UtcDateTime;

use crate::clock::{Millis, SECOND};

const BUCKET_ID_DIGITS: usize = 24;

/// Finds the secret of a key.
pub(crate) const SECRET_PATTERN: &str = "K000[A-Za-z0-9]{27}";

// Serial numbers are scrambled, so that a client which sorts by id fails here as it would on B2.
const SCRAMBLE: u64 = 0x9e37_79b9_7f4a_7c15;
const UNSCRAMBLE: u64 = 0xf1de_83e1_9937_733d;
/// What is left of the 16 hex digits after the kind.
const SERIAL_BITS: u64 = u64::MAX >> 4;

/// The digit after `_f` in a file id. B2 has 3 for parts.
#[derive(Clone, Copy)]
pub(crate) enum FileKind {
    Small = 1,
    Large = 2,
    /// Here only a hide marker.
    Tiny = 4,
}

/// A version's place in time. The serial number orders those of one millisecond.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Stamp {
    pub(crate) millis: Millis,
    serial: u64,
}

impl Stamp {
    pub(crate) const FIRST: Self = Self { millis: Millis::MIN, serial: u64::MIN };
    pub(crate) const LAST: Self = Self { millis: Millis::MAX, serial: u64::MAX };
}

/// The source of everything that differs with the seed.
pub(crate) struct Ids {
    random: fastrand::Rng,
    serial: u64,
}

impl Ids {
    pub(crate) fn new(seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        Self { serial: random.u32(..).into(), random }
    }

    pub(crate) fn account(&mut self) -> AccountId {
        self.hex(12).into()
    }

    pub(crate) fn bucket(&mut self) -> BucketId {
        self.hex(BUCKET_ID_DIGITS).into()
    }

    pub(crate) fn key(&mut self, account: &AccountId) -> ApplicationKeyId {
        format!("000{account}{:010x}", self.next_serial()).into()
    }

    pub(crate) fn secret(&mut self) -> ApplicationKey {
        format!("K000{}", self.letters(27)).into()
    }

    /// What tokens are signed with.
    pub(crate) fn salt(&mut self) -> String {
        self.letters(27)
    }

    /// Makes all that follows differ from what the seed would give.
    pub(crate) fn forget_seed(&mut self) {
        self.random = fastrand::Rng::new();
        self.serial += u64::from(self.random.u32(..));
    }

    pub(crate) fn stamp(&mut self, millis: Millis) -> Stamp {
        Stamp { millis, serial: self.next_serial() }
    }

    fn next_serial(&mut self) -> u64 {
        self.serial += 1;
        self.serial
    }

    fn hex(&mut self, digits: usize) -> String {
        iter::repeat_with(|| self.random.digit(16)).take(digits).collect()
    }

    fn letters(&mut self, count: usize) -> String {
        iter::repeat_with(|| self.random.alphanumeric()).take(count).collect()
    }
}

pub(crate) fn is_bucket_id(text: &str) -> bool {
    is_number(text, BUCKET_ID_DIGITS, 16)
}

/// A file id holds its bucket and its stamp, so it marks a place in a listing even after the
/// version is gone.
pub(crate) fn file_id(bucket: &BucketId, stamp: Stamp, kind: FileKind) -> FileId {
    let Stamp { millis, serial } = stamp;
    let time = UtcDateTime::from_unix_timestamp((millis / SECOND).cast_signed())
        .unwrap_or(UtcDateTime::UNIX_EPOCH);
    let (year, month, day) = time.to_calendar_date();
    let (hour, minute, second) = time.as_hms();
    let (month, serial) = (u8::from(month), serial.wrapping_mul(SCRAMBLE) & SERIAL_BITS);
    let kind = kind as u8;
    let time = format_args!("d{year:04}{month:02}{day:02}_m{hour:02}{minute:02}{second:02}");
    format!("4_z{bucket}_f{kind}{serial:015x}_{time}_c000_v0001000_t0000_u{millis:014}").into()
}

/// The bucket and stamp of any id in B2's shape, whether or not it was issued here.
pub(crate) fn parse_file_id(id: &str) -> Option<(BucketId, Stamp)> {
    let mut fields = id.strip_prefix("4_")?.split('_').peekable();
    let mut field = |tags: &[char], digits, radix| {
        let is_wanted = |field: &&str| {
            field.strip_prefix(tags).is_some_and(|number| is_number(number, digits, radix))
        };
        fields.next_if(is_wanted).map(|field| &field[1..])
    };
    let bucket = field(&['z', 'h'], BUCKET_ID_DIGITS, 16)?;
    let scrambled = u64::from_str_radix(field(&['f'], 16, 16)?, 16).ok()?;
    let serial = scrambled.wrapping_mul(UNSCRAMBLE) & SERIAL_BITS;
    for (tag, digits) in [('d', 8), ('m', 6), ('c', 3), ('v', 7), ('t', 4)] {
        field(&[tag], digits, 10)?;
    }
    // Ids from before 2022 end here. The time takes a 15th digit in the year 5138.
    let millis = field(&['u'], 14, 10).or_else(|| field(&['u'], 15, 10)).unwrap_or("0");
    let stamp = Stamp { millis: millis.parse().ok()?, serial };
    fields.next().is_none().then(|| (bucket.into(), stamp))
}

fn is_number(text: &str, digits: usize, radix: u32) -> bool {
    text.len() == digits && text.chars().all(|c| c.is_digit(radix))
}
