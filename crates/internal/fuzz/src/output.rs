//! What nothing that we print may hold.

/// Stands for a key or a token. It is as long as a real token, so that messages cut it short.
pub const SECRET: &str =
    "Zq7/Xv+Kw9Jr_4Tn8Hb2Md6Pf0Lc3Gs5Vy1Ua7Ei9Ox4Rk8Wh2Bn6Dj0Fm3Ct5Yp1Sl7Qg9Az4Nu8=";

/// Whether the text has enough of [`SECRET`] to be no accident.
pub fn has_secret(text: &str) -> bool {
    [&SECRET[..12], &SECRET[12..24]].iter().any(|part| text.contains(part))
}

/// Fails on a control character.
#[track_caller]
pub fn assert_one_line(text: &str) {
    assert!(!text.contains(char::is_control), "a control character is shown: {text:?}");
}

/// Fails on a control character other than a line feed.
#[track_caller]
pub fn assert_lines(text: &str) {
    text.split('\n').for_each(assert_one_line);
}
