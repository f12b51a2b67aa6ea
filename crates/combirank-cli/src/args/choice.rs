//! The arguments that choose a family, made from the catalogue and its flags.

use clap::{
    Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches, ValueHint,
    builder::{PathBufValueParser, PossibleValue, PossibleValuesParser, TypedValueParser},
};
use itertools::Itertools;

use crate::{
    catalogue::{ALIASES, CATALOGUE, Entry},
    choice::Choice,
    failure::Reason,
    flags::{FLAGS, Flag, Kind, Value},
};

const FAMILY: &str = "family";
const ORDER: &str = "order";
const TIMES: &str = "times";

impl Args for Choice {
    fn augment_args(command: Command) -> Command {
        let names = CATALOGUE.iter().map(|entry| entry.name).unique().map(|name| {
            let aliases = ALIASES.iter().filter(|(_, own)| *own == name);
            PossibleValue::new(name).aliases(aliases.map(|(alias, _)| alias))
        });
        let family = Arg::new(FAMILY)
            .value_name("FAMILY")
            .required(true)
            .help("The kind of object; `combirank families` describes each")
            .value_parser(PossibleValuesParser::new(names));
        let orders = CATALOGUE.iter().flat_map(|entry| entry.orders).map(|order| order.name);
        let order = Arg::new(ORDER)
            .long(ORDER)
            .value_name("ORDER")
            .help("The order of the list [default: the family's first]")
            .value_parser(PossibleValuesParser::new(orders.unique()));
        let times = Arg::new(TIMES)
            .long(TIMES)
            .value_name("'FAMILY ...'")
            .help("A product with another family, which changes faster; it may be repeated")
            .action(ArgAction::Append)
            .value_parser(factor);
        let (short, long): (Vec<_>, Vec<_>) =
            FLAGS.into_iter().map(argument).partition(|arg| arg.get_short().is_some());
        command.arg(family).args(short).arg(order).args(long).arg(times)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Choice {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let uses = |flag: Flag| {
            let values = matches.get_many::<Value>(flag.name).into_iter().flatten();
            values.map(move |value| (flag, value.clone()))
        };
        let given = FLAGS.into_iter().flat_map(uses).collect_vec();
        let name = matches.get_one::<String>(FAMILY).expect("clap requires a family");
        let order: Option<String> = matches.get_one(ORDER).cloned();
        let flags = given.iter().map(|&(flag, _)| flag).collect_vec();
        let entry = Entry::best(name, &flags, order.as_deref());
        Ok(Self {
            entry: entry.expect("clap requires one of the catalogue's names"),
            order,
            given,
            times: matches.get_many(TIMES).into_iter().flatten().cloned().collect(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

/// A family and its flags in one argument, split as a shell would.
fn factor(text: &str) -> Result<Choice, Reason> {
    let words = shlex::split(text).ok_or("a quote is not closed")?;
    let command =
        Choice::augment_args(Command::new(TIMES).no_binary_name(true).disable_help_flag(true));
    let matches = command.try_get_matches_from(words);
    matches.and_then(|matches| Choice::from_arg_matches(&matches)).map_err(|error| {
        let message = error.to_string();
        let cause = message.lines().take_while(|line| !line.is_empty()).map(str::trim).join(" ");
        format!("{}; it takes a family and its parameters", cause.trim_start_matches("error: "))
    })
}

fn argument(flag: Flag) -> Arg {
    let meaning = |flag: Flag| flag.stands_for().unwrap_or(flag);
    let rivals =
        FLAGS.into_iter().filter(|&other| other != flag && meaning(other) == meaning(flag));
    let arg = Arg::new(flag.name)
        .short(flag.letter())
        .long(flag.name.strip_prefix("--"))
        .value_name(flag.value_name)
        .help(flag.help)
        .value_parser(move |text: &str| flag.parse(text))
        .conflicts_with_all(rivals.map(|other| other.name));
    match flag.kind {
        Kind::Number | Kind::Elements => arg.allow_negative_numbers(true),
        Kind::Counts | Kind::Radices => arg,
        Kind::Labels | Kind::Characters | Kind::Text => arg.allow_hyphen_values(true),
        Kind::Texts => arg.allow_hyphen_values(true).action(ArgAction::Append),
        Kind::Switch => arg.action(ArgAction::Set).num_args(0).default_missing_value(""),
        // A path need not be UTF-8.
        Kind::LabelFile => arg
            .value_parser(PathBufValueParser::new().map(Value::LabelFile))
            .value_hint(ValueHint::AnyPath),
    }
}
