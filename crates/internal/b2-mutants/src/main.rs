//! Tests the conformance suite: broken servers have to fail it, and unusual ones to pass.

mod blame;
mod broken;
mod histories;
mod running;
mod searching;
mod tolerated;
mod trial;
mod troubled;
mod wrapper;

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Instant;

use b2_conformance::{Options, Search, Suite};
use clap::Parser;

use crate::running::side_by_side;
use crate::trial::{Cases, Extent, Miss, Subject};

/// As in the programs, for the same reasons.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Without --explore, one in so many of the servers that take a history is searched.
const SEARCHED_ONE_IN: usize = 8;
const BAD_USAGE: u8 = 2;

/// Runs the conformance suite against broken servers, which must each fail on the rule that they
/// break, and against servers that are unusual but within the rules, which must pass.
#[derive(Parser)]
#[command(name = "cargo xtask mutants")]
struct Arguments {
    /// Try only the servers that have one of these in their line of --list
    text: Vec<String>,
    /// Print the servers, and run nothing
    #[arg(long)]
    list: bool,
    /// Run every case on every version against each server, which is slow
    #[arg(long)]
    everything: bool,
    /// Say what share of the broken servers the cases of `run --quick` fail. Survivors are no error
    #[arg(long, conflicts_with = "everything")]
    quick: bool,
    /// Run the whole suite of one version against each broken server, and count the faults it lists
    #[arg(long, conflicts_with_all = ["everything", "quick"])]
    blame: bool,
    /// With --blame: try only so many of the broken servers, and one mix of five faults for every 20
    #[arg(long, value_name = "N", requires = "blame")]
    sample: Option<usize>,
    /// Have `explore` search each server that takes a history, and each that is right, to the end
    #[arg(long, conflicts_with_all = ["everything", "quick", "blame", "cases"])]
    explore: bool,
    /// The most calls of each search
    #[arg(long, value_name = "N", default_value_t = 30_000)]
    calls: usize,
    /// With --explore: end each search at its first fault, to see how soon that comes
    #[arg(long, requires = "explore")]
    first: bool,
    /// Decides which calls meet trouble, which servers are sampled and mixed, and what is searched
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Read the cases from this folder, in place of those that are built in
    #[arg(long, value_name = "FOLDER")]
    cases: Option<PathBuf>,
}

#[tokio::main]
async fn main() -> ExitCode {
    run(Arguments::parse()).await.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(BAD_USAGE)
    })
}

async fn run(arguments: Arguments) -> Result<ExitCode, Box<dyn std::error::Error>> {
    if arguments.blame {
        let Arguments { sample, seed, ref text, .. } = arguments;
        let is_right = blame::count_faults(suite(&arguments)?, sample, seed, text).await?;
        return Ok(if is_right { ExitCode::SUCCESS } else { ExitCode::FAILURE });
    }
    let broken = broken::all().into_iter().map(Arc::new).map(Subject::Broken);
    let mut subjects: Vec<_> =
        broken.chain(tolerated::all().into_iter().map(Subject::Tolerated)).collect();
    subjects.extend(troubled::all().into_iter().map(|it| Subject::Troubled(it, arguments.seed)));
    let mentions = |subject: &Subject, text: &String| subject.to_string().contains(text);
    if let Some(text) = arguments.text.iter().find(|it| !subjects.iter().any(|s| mentions(s, it))) {
        return Err(format!("no server has {text:?} in its line of --list").into());
    }
    if !arguments.text.is_empty() {
        subjects.retain(|subject| arguments.text.iter().any(|text| mentions(subject, text)));
    }
    if arguments.quick {
        subjects.retain(|subject| matches!(subject, Subject::Broken(it) if !it.needs_history));
    }
    if arguments.list {
        let lines: String = subjects.iter().map(|subject| format!("{subject}\n")).collect();
        // A reader such as `head` may leave early.
        let _ = std::io::Write::write_all(&mut std::io::stdout(), lines.as_bytes());
        return Ok(ExitCode::SUCCESS);
    }

    let started = Instant::now();
    let needs_history =
        |subject: &mut Subject| matches!(subject, Subject::Broken(it) if it.needs_history);
    let deep = Vec::from_iter(subjects.extract_if(.., needs_history).filter_map(|it| match it {
        Subject::Broken(server) => Some(server),
        _ => None,
    }));
    let mut search = Search::default();
    (search.seed, search.calls) = (arguments.seed, arguments.calls);
    search.most_faults = (arguments.first || !arguments.explore).then_some(1);

    let is_right = if arguments.explore {
        subjects.retain(|subject| !matches!(subject, Subject::Broken(_)));
        if subjects.is_empty() && deep.is_empty() {
            return Err("--explore takes only right servers, and those that take a history".into());
        }
        let judge = |subject: Subject| {
            let search = search.clone();
            async move { (subject.judge_search(search).await, subject) }
        };
        let verdicts = side_by_side(subjects.into_iter().map(judge)).await;
        summarise(verdicts, Extent::Enough) & histories::try_search(&search, deep).await
    } else {
        let suite = suite(&arguments)?;
        let mut sample = deep.clone();
        fastrand::Rng::with_seed(arguments.seed).shuffle(&mut sample);
        sample.truncate(deep.len().div_ceil(SEARCHED_ONE_IN));
        let verdicts = tokio::join!(
            try_cases(&arguments, suite.clone(), subjects),
            histories::try_fixed(&suite, deep),
            histories::try_search(&search, sample)
        );
        verdicts.0? && verdicts.1 && verdicts.2
    };
    println!("in {:.0?}", started.elapsed());
    Ok(if is_right { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn suite(arguments: &Arguments) -> Result<Suite, b2_conformance::Error> {
    let Some(folder) = &arguments.cases else { return Suite::try_built_in() };
    let mut suite = Suite::empty();
    suite.add(folder).map(|()| suite)
}

async fn try_cases(
    arguments: &Arguments,
    suite: Suite,
    subjects: Vec<Subject>,
) -> Result<bool, b2_conformance::Error> {
    let extent = match arguments {
        Arguments { everything: true, .. } => Extent::Everything,
        Arguments { quick: true, .. } => Extent::Callers,
        _ => Extent::Enough,
    };
    let mut selection = Options::default();
    selection.quick = arguments.quick;
    let cases = Arc::new(Cases::new(suite, &selection)?);
    let judge = |subject: Subject| {
        let cases = cases.clone();
        async move { (subject.judge(&cases, extent).await, subject) }
    };
    Ok(summarise(side_by_side(subjects.into_iter().map(judge)).await, extent))
}

/// Prints the misses and the figures, and says whether all is well.
fn summarise(verdicts: Vec<(Result<(), Miss>, Subject)>, extent: Extent) -> bool {
    let (mut broken, mut tolerated) = (Tally::default(), Tally::default());
    for (verdict, subject) in verdicts {
        let tally =
            if matches!(subject, Subject::Broken(_)) { &mut broken } else { &mut tolerated };
        tally.tried += 1;
        match verdict {
            Ok(()) => tally.right += 1,
            Err(Miss { why, failed_otherwise }) => {
                tally.failed_otherwise += usize::from(failed_otherwise);
                println!("{subject}\n    {}", why.replace('\n', "\n    "));
            }
        }
    }
    if broken.tried > 0 {
        println!("{} of {} broken servers failed on their rule", broken.right, broken.tried);
    }
    if extent == Extent::Callers {
        println!(
            "{} of {} failed on any must rule",
            broken.right + broken.failed_otherwise,
            broken.tried
        );
    } else if tolerated.tried > 0 {
        println!(
            "{} of {} tolerated and troubled servers passed",
            tolerated.right, tolerated.tried
        );
    }
    let is_right = broken.right == broken.tried && tolerated.right == tolerated.tried;
    is_right || extent == Extent::Callers
}

#[derive(Default)]
struct Tally {
    tried: usize,
    right: usize,
    failed_otherwise: usize,
}
