//! The text of a case: a whole history, or one that is narrowed to what shows a fault.

use b2_protocol::{ApiVersion, Operation, Rule, rules};

use super::draft::{Draft, Turn};
use super::step::{Check, Step};
use super::title::title;
use super::yaml::{list, text};
use crate::explore::model::Kind;

/// Long enough for the slowest server. Clean-up lifts a governance retention.
const UNTIL: &str = "{until: $now + 600000}";

/// One item of `cases`.
pub(crate) struct Script {
    pub(crate) lines: Vec<String>,
    /// For each action, the first of its lines, counting from 0.
    pub(crate) starts: Vec<usize>,
    pub(crate) steps: usize,
}

/// A step that shows a fault.
#[derive(Clone)]
pub(crate) struct Focus {
    /// The action's place in its history.
    pub(crate) at: usize,
    pub(crate) rule: &'static Rule,
    /// Another rule that the same check shows broken.
    pub(crate) also: Option<&'static Rule>,
    /// None if it is enough to make the call.
    pub(crate) check: Option<Check>,
}

struct Head<'a> {
    id: &'a str,
    title: String,
    rule: &'static Rule,
    operation: Operation,
    /// Further keys of the case.
    keys: Vec<String>,
}

impl Script {
    /// With every check. `None` if it makes no call.
    pub(crate) fn in_full(
        draft: Draft,
        id: &str,
        title: &str,
        version: ApiVersion,
    ) -> Option<Self> {
        // The report lists it under the change that it makes most, uploads aside.
        let weight = |turn: &&Turn| {
            let same =
                draft.turns.iter().filter(|it| it.action.operation() == turn.action.operation());
            let is_upload = turn.action.operation() == Some(Operation::UploadFile);
            (turn.action.is_change(), !is_upload, same.count())
        };
        let main = draft.turns.iter().filter(|turn| turn.step.rule.is_some()).max_by_key(weight)?;
        let operation = main.action.operation()?;
        let keys = vec!["history: true".to_owned(), format!("versions: [{}]", version.number())];
        let rule = operation.model().response_rule;
        Some(Self::write(draft, Head { id, title: title.to_owned(), rule, operation, keys }))
    }

    /// With all else as set-up. The first focus gives the case its rule and its title.
    pub(crate) fn narrowed(mut draft: Draft, id: &str, foci: &[Focus]) -> Option<Self> {
        for (at, Turn { step, .. }) in draft.turns.iter_mut().enumerate() {
            match foci.iter().find(|focus| focus.at == at) {
                Some(Focus { rule, also, check, .. }) => {
                    step.checks.retain(|it| check.is_none() && it.is_about_outcome());
                    step.checks.extend(check.clone());
                    step.checks.iter_mut().for_each(|check| check.rule = rule);
                    let again = also.zip(check.clone().filter(|it| !it.is_about_outcome()));
                    step.checks.extend(again.map(|(rule, check)| Check { rule, ..check }));
                    step.rule = Some(rule);
                }
                None => step.stop_judging(),
            }
        }
        let Focus { at, rule, check, .. } = foci.first()?;
        let (earlier, last) = (&draft.turns[..*at], &draft.turns[*at]);
        let nouns = earlier.iter().filter(|turn| turn.action.kind != Kind::Wait);
        let nouns = Vec::from_iter(nouns.map(|turn| {
            match turn.step.checks.iter().any(|it| it.key == "refused") {
                true => turn.noun.replacen("an ", "a ", 1).replacen("a ", "a refused ", 1),
                false => turn.noun.clone(),
            }
        }));
        let title = title(&nouns, &last.noun, last.answer, check.as_ref().map(|it| it.aspect));

        let mut checks = draft.turns.iter().flat_map(|turn| &turn.step.checks);
        let is_since_v2 = draft.has_locks || checks.any(|check| check.is_since_v2);
        let keys = Vec::from_iter(is_since_v2.then(|| "versions: [2, 3, 4]".to_owned()));
        let operation = last.action.operation()?;
        Some(Self::write(draft, Head { id, title, rule, operation, keys }))
    }

    fn write(draft: Draft, Head { id, title, rule, operation, keys }: Head<'_>) -> Self {
        let has = |test: fn(&Turn) -> bool| draft.turns.iter().any(test);
        let features = [
            (draft.has_locks, "object-lock"),
            (has(|it| it.action.by.is_some()), "restricted-keys"),
        ];
        let needs =
            Vec::from_iter(features.into_iter().filter_map(|(is, name)| is.then_some(name)));
        let is_judged = |turn: &&Turn| turn.step.rule.is_some();
        let first = draft.turns.iter().find(is_judged).and_then(|turn| turn.action.operation());

        let mut lines = vec![format!("- id: {id}"), format!("  title: {}", sentence(&title))];
        lines.push(format!("  rule: {rule}"));
        if has(|turn| turn.action.kind == Kind::Wait)
            && keys.iter().any(|it| it.starts_with("history"))
        {
            // The validator judges an order by time only in a case that cites its rule.
            let by_time =
                [rules::LIST_FILE_VERSIONS_NEWEST_FIRST, rules::LIST_UNFINISHED_LARGE_FILES_ORDER];
            lines.push(format!("  covers: {}", list(by_time)));
        }
        lines.extend((first != Some(operation)).then(|| format!("  operation: {operation}")));
        lines.extend(keys.iter().map(|key| format!("  {key}")));
        lines.extend((!needs.is_empty()).then(|| format!("  needs: {}", list(needs))));
        lines.extend(draft.has_locks.then(|| "  bucket: {fileLockEnabled: true}".to_owned()));
        lines.push("  steps:".to_owned());

        // From the end, so that a result is kept only if a later step reads it.
        let (mut later, mut blocks) = (String::new(), Vec::new());
        for Turn { set_ups, step, .. } in draft.turns.into_iter().rev() {
            let mut block = Vec::new();
            for mut step in set_ups.into_iter().chain([step]).rev() {
                step.keep_as.take_if(|name| !reads(&later, name));
                let lines = step.lines(rule);
                later.extend(lines.iter().map(|line| format!("{line}\n")));
                block.splice(..0, lines);
            }
            blocks.push(block);
        }
        let until = reads(&later, "until").then(|| Step::new("let", UNTIL.to_owned()).lines(rule));
        lines.extend(until.into_iter().flatten().map(|line| format!("    {line}")));
        let mut starts = Vec::new();
        for block in blocks.into_iter().rev() {
            starts.push(lines.len());
            lines.extend(block.into_iter().map(|line| format!("    {line}")));
        }
        let steps = lines.iter().filter(|line| line.starts_with("    - ")).count();
        Self { lines, starts, steps }
    }

    /// A fixture file with these cases. `about` is a comment for its top.
    pub(crate) fn file(about: &str, scripts: &[Self]) -> String {
        let mut file = String::from_iter(about.lines().map(|line| format!("# {line}\n")));
        file += "format: 1\n\ncases:";
        for script in scripts {
            file += "\n";
            file.extend(script.lines.iter().map(|line| format!("  {line}\n")));
        }
        file
    }

    /// The action that a line belongs to, in a file with no comment and no other case.
    pub(crate) fn action_at(&self, line: u64) -> Option<usize> {
        const LINES_ABOVE: u64 = 3;
        let index = usize::try_from(line.checked_sub(LINES_ABOVE + 1)?).ok()?;
        self.starts.iter().rposition(|start| *start <= index)
    }
}

/// Outside flow style, a comma needs no quotes.
fn sentence(words: &str) -> String {
    let without_commas = words.replace(',', "");
    if text(&without_commas) == without_commas { words.to_owned() } else { text(words) }
}

fn reads(steps: &str, variable: &str) -> bool {
    let mention = format!("${variable}");
    let rests = steps.match_indices(&mention).map(|(at, _)| &steps[at + mention.len()..]);
    rests.into_iter().any(|rest| !rest.starts_with(char::is_alphanumeric))
}
