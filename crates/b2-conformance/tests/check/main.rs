//! `check`, on made-up traffic.

mod command;
mod conduct;
mod damage;
mod dates;
mod finding_calls;
mod journal;
mod mistakes;
mod recorders;
mod requests;
mod secrets;
mod size;
mod support;
