//! The options that describe a fastening: one for each entry of the table of inputs.

use anchors::Anchor;
use anchors_input::{Form, Input, Kind, Opposite, Refusal};
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Args, Command, FromArgMatches};

use super::input_parser::InputParser;
use crate::wording::{long_name, option};

/// More keywords than this would swamp the help. Completions still offer them.
const MAX_KEYWORDS_IN_HELP: usize = 6;

/// What the options say of a fastening.
pub struct FasteningArgs {
    given: Vec<Given>,
}

/// One use of an option.
struct Given {
    input: Input,
    /// `yes` or `no` for a flag.
    text: String,
}

impl FasteningArgs {
    /// A form with these inputs, and as yet no anchor.
    pub fn form<'a>(&self, own: &'a [Anchor]) -> Result<Form<'a>, Refusal> {
        let mut form = Form::new(own);
        for Given { input, text } in &self.given {
            form.set_argument(*input, text)?;
        }
        Ok(form)
    }
}

/// In the order of the help. The anchor is an argument, and no option.
fn inputs() -> Vec<Input> {
    let mut inputs: Vec<_> = Input::ALL.iter().copied().filter(|&input| input != Input::Anchor).collect();
    inputs.sort_by_key(|input| (input.help().heading, input.help().place));
    inputs
}

impl Args for FasteningArgs {
    fn augment_args(command: Command) -> Command {
        let mut command = command.allow_negative_numbers(true);
        for input in inputs() {
            command = match (input.kind(), input.opposite()) {
                (Kind::Flag, Some(opposite)) => with_either(command, input, opposite),
                (Kind::Flag, None) => command.arg(switch(input)),
                _ => command.arg(with_value(input)),
            };
        }
        command
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

/// The option's name and help.
fn described(input: Input) -> Arg {
    Arg::new(input.name())
        .long(long_name(input))
        .help(input.description(option))
        .help_heading(input.help().heading.title())
}

fn switch(input: Input) -> Arg {
    described(input).action(ArgAction::SetTrue)
}

/// Adds two switches that exclude each other, such as `--cracked` and `--uncracked`.
fn with_either(command: Command, input: Input, opposite: &Opposite) -> Command {
    let no = Arg::new(opposite.name)
        .long(opposite.name)
        .alias(opposite.alias)
        .help(opposite.help)
        .help_heading(input.help().heading.title())
        .action(ArgAction::SetTrue);
    let either = ArgGroup::new(format!("{} or {}", input.name(), opposite.name))
        .args([input.name(), opposite.name])
        .required(input.is_required());
    command.arg(switch(input)).arg(no).group(either)
}

fn with_value(input: Input) -> Arg {
    let arg = described(input)
        .value_name(input.help().value_name.unwrap_or("VALUE"))
        .value_parser(InputParser(input))
        .required(input.is_required())
        .hide_possible_values(input.keywords().len() > MAX_KEYWORDS_IN_HELP);
    match input.kind() {
        Kind::Count if let Some(default) = input.default_text() => arg.default_value(default),
        Kind::Size => arg.allow_hyphen_values(true),
        Kind::Points => arg.allow_hyphen_values(true).action(ArgAction::Append),
        _ => arg,
    }
}

impl FromArgMatches for FasteningArgs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Vec::new();
        for input in inputs() {
            given.extend(texts(matches, input).into_iter().map(|text| Given { input, text }));
        }
        Ok(Self { given })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

/// A text for each use of the input's option.
fn texts(matches: &ArgMatches, input: Input) -> Vec<String> {
    if input.kind() != Kind::Flag {
        return matches.get_many::<String>(input.name()).unwrap_or_default().cloned().collect();
    }
    if matches.get_flag(input.name()) {
        vec!["yes".to_owned()]
    } else if input.opposite().is_some_and(|opposite| matches.get_flag(opposite.name)) {
        vec!["no".to_owned()]
    } else {
        Vec::new()
    }
}
