//! Tests of the runner, against the emulator with one fault or another put in front of it.

mod bad_day;
mod blame;
mod cleaning;
mod command_line;
mod cost;
mod explore;
mod faults;
mod format;
mod given;
mod histories;
mod hostile;
mod incomplete;
mod known;
mod mistakes;
mod network;
mod oversized;
mod partial;
mod recording;
mod reports;
mod safety;
mod scripts;
mod secrets;
mod signals;
mod socket;
mod stored;
mod support;
