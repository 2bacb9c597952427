//! The fixed histories of a plain run.

use b2_conformance::{Options, Outcome, Suite};
use b2_protocol::ApiVersion;
use b2_protocol::TransactionClass::{A, B, C};

use crate::command_line::{finish, program};
use crate::support::{Server, broken, only, play};

#[test]
fn they_add_at_most_a_fifth_to_the_calls_of_each_version() {
    let (suite, target) = (Suite::built_in(), Server::faithful().keyless());
    for &version in ApiVersion::ALL {
        let calls = |filter| {
            let mut options = only(filter);
            options.versions = vec![version];
            let estimate = suite.estimate(&target, &options).unwrap();
            [A, B, C].map(|class| estimate.calls(class)).iter().sum::<u64>()
        };
        let (all, histories) = (calls("*"), calls("history.*"));
        assert!(
            histories > 2000 && 5 * histories <= all - histories,
            "{version}: {histories} of {all}"
        );
    }
}

#[test]
fn a_quick_run_has_them_only_if_it_has_nothing_else() {
    let count = |filter: &str| {
        let mut options = only(filter);
        options.quick = true;
        let selected = Suite::built_in().select(&options).unwrap();
        selected.iter().filter(|(case, _)| case.id().starts_with("history.")).count()
    };
    assert!(count("h*") == 0 && count("history.*") > 0);
}

#[tokio::test]
async fn a_history_ends_at_its_first_failed_check() {
    let steps = "steps:
- b2_upload_file: {fileName: a}
  expect: {contentLength: 1}
  also: [{rule: file-info.kept, expect: {fileInfo: 1}}]
- {b2_list_file_names: {bucketId: $bucketId}, rule: list-file-names.complete, expect: {files: []}}";
    let server = Server::faithful();
    assert_eq!(broken(&play(&server, steps).await).len(), 3);
    assert_eq!(
        broken(&play(&server, &format!("history: true\n{steps}")).await),
        ["upload-file.stored"]
    );
}

#[tokio::test(start_paused = true)]
async fn a_fault_that_other_cases_show_gets_no_further_entry_and_a_short_example() {
    let server = Server::editing("b2_list_file_versions", |page| {
        page["files"].as_array_mut().unwrap().retain(|it| it["action"] != "hide");
    });
    let mut options = Options::default();
    options.filters =
        ["list-file-versions.marker-and-hidden", "history.v4-0*"].map(Into::into).into();
    let report = Suite::built_in().run(&server.target(), &options).await.unwrap();
    let failed = report.cases.iter().filter(|case| case.outcome == Outcome::Failed);
    assert!(failed.filter(|case| case.id.starts_with("history.")).count() > 2);
    assert_eq!(report.faults().len(), 1, "{report}");
    assert!(
        report.to_string().contains("case      list-file-versions.marker-and-hidden"),
        "{report}"
    );
}

#[tokio::test]
async fn one_can_be_printed_and_its_copy_takes_its_place() {
    let file = tempfile::Builder::new().suffix(".yaml").tempfile().unwrap();
    let printed = program(&["history", "history.v4-01"]).output().await.unwrap();
    std::fs::write(&file, printed.stdout).unwrap();
    let mut suite = Suite::built_in();
    suite.add(&file).unwrap();
    let selected = suite.select(&only("history.v4-01")).unwrap();
    assert!(selected.len() == 1 && selected[0].0.source().file.ends_with(".yaml"));
    finish(&mut program(&["history", "history.v4-1"])).await.expect(2, "did you mean");
}
