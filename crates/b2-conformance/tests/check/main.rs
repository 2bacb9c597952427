//! `check`, on made-up traffic.

mod command;
mod damage;
mod dates;
mod finding_calls;
mod journal;
mod recorders;
mod requests;
mod secrets;
mod support;
