//! Reads one text as every kind of small value, and compares each result with a plainer way to it.

#![no_main]

mod forms;
mod names;
mod values;

const SEEDS: &[&str] = &[
    "photos/été 1+1.jpg",
    "a%2Fb+c%C3%A9",
    "harbour-logs.2",
    "192.168.5.4",
    "bytes=0-99",
    "bytes=-18446744073709551615",
    "bytes 5-8/10",
    "aaf4c61ddcc5e8a2dabede0f3b482cd9aea9434d",
    "unverified:aaf4c61ddcc5e8a2dabede0f3b482cd9aea9434d",
    "5d41402abc4b2a76b9719d911017c592",
    "hex_digits_at_end",
    "do_not_verify",
    "MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=",
    "2018-09-13",
    "-1700000000000",
    "Wed, 21 Oct 2105 07:28:00 GMT",
    "Sunday, 06-Nov-94 08:49:37 GMT",
    "Sun Nov  6 08:49:37 1994",
    "text/plain; charset=\"utf\\-8\"",
    "attachment; filename=\"a b\"; filename*=UTF-8''%C3%A9",
    "public, max-age=60,, private=\"a, b\"",
    "en-GB, es-419",
    "https://user@hooks.backblaze.com.example:8443/a?b",
    "X-Bz-Name",
    "Author=Ann&b2-expires=0&author=Bo",
];

libfuzzer_sys::fuzz_target!(
    init: {
        let long = ["a".repeat(63), "é".repeat(125), "abc/".repeat(256)];
        let seeds = SEEDS.iter().copied().chain(long.iter().map(String::as_str));
        b2_fuzz::corpus::prepare("grammars", seeds, &["Feb", "29", "b2-", ".backblazeb2.com"]);
    },
    |input: &[u8]| {
        let text = &String::from_utf8_lossy(input);
        names::check(text);
        forms::check(text);
        values::check(text);
    }
);
