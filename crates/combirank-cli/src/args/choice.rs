//! The arguments that choose a family, made from the catalogue and its flags.

use clap::{
    Arg, ArgMatches, Args, Command, Error, FromArgMatches, ValueHint,
    builder::{PathBufValueParser, PossibleValuesParser, StringValueParser, TypedValueParser},
};
use itertools::Itertools;

use crate::{
    catalogue::{CATALOGUE, Entry},
    choice::Choice,
    flags::{FLAGS, Flag, Kind, Value},
    text::number,
};

const FAMILY: &str = "family";
const ORDER: &str = "order";

impl Args for Choice {
    fn augment_args(command: Command) -> Command {
        let family = Arg::new(FAMILY)
            .value_name("FAMILY")
            .required(true)
            .help("The kind of object; `combirank families` describes each")
            .value_parser(PossibleValuesParser::new(CATALOGUE.iter().map(|entry| entry.name)));
        let orders = CATALOGUE.iter().flat_map(|entry| entry.orders).map(|order| order.name);
        let order = Arg::new(ORDER)
            .long(ORDER)
            .value_name("ORDER")
            .help("The order of the list [default: the family's first]")
            .value_parser(PossibleValuesParser::new(orders.unique()));
        let (short, long): (Vec<_>, Vec<_>) =
            FLAGS.into_iter().map(argument).partition(|arg| arg.get_short().is_some());
        command.arg(family).args(short).arg(order).args(long)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Choice {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let entry = matches.get_one::<String>(FAMILY).and_then(|name| Entry::named(name));
        let given = |flag: Flag| Some((flag, matches.get_one::<Value>(flag.name)?.clone()));
        Ok(Self {
            entry: entry.expect("clap requires one of the catalogue's names"),
            order: matches.get_one(ORDER).cloned(),
            given: FLAGS.into_iter().filter_map(given).collect(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

fn argument(flag: Flag) -> Arg {
    let arg = Arg::new(flag.name)
        .short(flag.letter())
        .long(flag.name.strip_prefix("--"))
        .value_name(flag.value_name)
        .help(flag.help)
        .conflicts_with_all(flag.stands_for().map(|other| other.name));
    match flag.kind {
        Kind::Number | Kind::Elements => arg
            .value_parser(number::big.map(|number| Value::Numbers(vec![number])))
            .allow_negative_numbers(true),
        Kind::Counts | Kind::Radices => arg.value_parser(number::list.map(Value::Numbers)),
        Kind::Labels => {
            arg.value_parser(StringValueParser::new().map(Value::Labels)).allow_hyphen_values(true)
        }
        Kind::LabelFile => arg
            .value_parser(PathBufValueParser::new().map(Value::LabelFile))
            .value_hint(ValueHint::AnyPath),
    }
}
