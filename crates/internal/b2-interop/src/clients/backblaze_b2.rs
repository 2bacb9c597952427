//! The `backblaze-b2` package from npm. Its steps are in `node/steps.js`.

use anyhow::Result;
use b2_emulator::Operation;
use b2_protocol::ApiVersion;

use super::{Client, INSTALL_SCRIPT, Scenario, installed, source, with_account};
use crate::program::Program;
use crate::stage::{Stage, Way};
use crate::tree::{self, THREE_PARTS};

pub(super) const CLIENT: Client = Client {
    name: "backblaze-b2",
    api_version: ApiVersion::V2,
    way: Way::Plain,
    install: INSTALL_SCRIPT,
    version: |stage| node(stage).run("version"),
    scenarios: &[
        Scenario::new("a tree, by name and by id", tree),
        Scenario::new("a large file, shared by a download token", large_file),
    ],
};

fn node(stage: &Stage) -> Program {
    let node = stage.program("node").env("NODE_PATH", installed("node/node_modules"));
    with_account(node.arg(source("node/steps.js")), stage)
}

fn tree(stage: &Stage) -> Result<()> {
    let node = node(stage);
    tree::write_awkward(&stage.path("tree"))?;
    node.run("set-up")?;
    node.run("upload-tree tree")?;
    for way in ["by-name", "by-id"] {
        node.run(&format!("download-{way} {way}"))?;
        stage.compare("tree", way)?;
    }
    node.run("tear-down")?;
    // Each file and its hide marker.
    stage.traffic.expect(Operation::DeleteFileVersion, 2 * tree::AWKWARD_NAMES.len())
}

fn large_file(stage: &Stage) -> Result<()> {
    let node = node(stage);
    stage.write_file("tree/large", THREE_PARTS)?;
    node.run("set-up")?;
    node.prints("upload-parts tree/large", &["1", "2", "3"])?;
    node.run("download-shared shared")?;
    stage.compare("tree", "shared/tree")
}
