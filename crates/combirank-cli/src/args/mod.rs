//! The command line to plain data.

mod choice;
mod style;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use clap_complete::Shell;
use combirank::BigUint;

use self::style::StyleArgs;
use crate::{
    choice::Choice,
    failure::Reason,
    input::Columns,
    style::{Format, Style},
    text::{Lines, number},
};

/// Count, rank, unrank, list and sample combinatorial objects, exactly and at any size
#[derive(Parser)]
#[command(name = "combirank", version)]
#[command(after_help = "Examples:
  combirank families
  combirank count k-subsets -n 49 -k 6
  combirank unrank permutations -n 5 --one-based 32
  combirank rank k-subsets -n 49 -k 6 --one-based --input draws.csv
  combirank list k-subsets -k 2 --of red,green,blue
  combirank sample permutations -n 52 --size 3 --seed 7

Exit status: 0, 1 for bad data or a limit, 2 for bad usage.")]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    OnFamily(Box<Job>),
    /// Show each family with its parameters, orders and first items
    Families,
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(combirank completions bash)")]
    Completions {
        /// The shell to complete for
        shell: Shell,
    },
}

/// A command that works on one family.
#[derive(Subcommand)]
pub(crate) enum Job {
    /// Print the number of items
    #[command(after_help = "Examples:
  combirank count k-subsets -n 49 -k 6
  combirank count multiset-permutations --chars banana
  combirank count k-subsets -n 69 -k 5 --times 'k-subsets -n 26 -k 1'")]
    Count(CountArgs),
    /// Print the item at each rank
    #[command(after_help = "Examples:
  combirank unrank permutations -n 5 0 31 119
  combirank unrank set-partitions -n 5 --one-based --format sets 26
  seq 0 9 | combirank unrank compositions -n 7 -k 3")]
    Unrank(AnswerArgs),
    /// Print the rank of each item
    #[command(after_help = "Examples:
  combirank rank permutations -n 4 2,1,3,0
  combirank rank k-subsets -n 49 -k 6 --one-based --input draws.csv
  combirank rank k-subsets -n 49 -k 6 --one-based --input draws.csv --columns 2-7 --append")]
    Rank(AnswerArgs),
    /// Print the item after each item
    #[command(after_help = "Example:\n  combirank next permutations -n 4 --order lex 2,1,3,0")]
    Next(AnswerArgs),
    /// Print the item before each item
    #[command(after_help = "Example:\n  combirank prev k-subsets -n 5 -k 2 1,2")]
    Prev(AnswerArgs),
    /// Print the items in order
    #[command(after_help = "Examples:
  combirank list subsets --of a,b,c --format sets
  combirank list permutations -n 30 --from 1_000_000_000 --limit 5 --with-rank
  combirank list k-subsets -n 49 -k 6 --shard 3/8
  combirank list grid --axis size=S,M,L --axis rate=0.1,0.5 --format csv")]
    List(ListArgs),
    /// Print items drawn uniformly at random
    #[command(after_help = "Examples:
  combirank sample k-subsets -n 49 -k 6 --one-based --size 5 --seed 1
  combirank sample tuples --radices 6,6 --one-based --size 100 --replace")]
    Sample(SampleArgs),
}

impl Job {
    pub(crate) fn family(&self) -> &Choice {
        match self {
            Self::Count(args) => &args.family,
            Self::Unrank(args) | Self::Rank(args) | Self::Next(args) | Self::Prev(args) => {
                &args.family
            }
            Self::List(args) => &args.family,
            Self::Sample(args) => &args.family,
        }
    }

    pub(crate) fn reads_stdin(&self) -> bool {
        match self {
            Self::Unrank(args) | Self::Rank(args) | Self::Next(args) | Self::Prev(args) => {
                args.inputs.is_empty() && Lines::is_stdin(&args.file)
            }
            Self::Count(_) | Self::List(_) | Self::Sample(_) => false,
        }
    }

    pub(crate) fn style(&self) -> Style {
        match self {
            Self::Count(args) => Style { format: args.format, ..Style::default() },
            Self::Unrank(args) | Self::Rank(args) | Self::Next(args) | Self::Prev(args) => {
                args.style.into()
            }
            Self::List(args) => args.style.into(),
            Self::Sample(args) => args.style.into(),
        }
    }
}

#[derive(Args)]
pub(crate) struct CountArgs {
    #[command(flatten)]
    family: Choice,
    /// json prints {"count":"120"}; every other format prints the number
    #[arg(long, value_enum, default_value_t, hide_possible_values = true)]
    format: Format,
}

#[derive(Args)]
pub(crate) struct AnswerArgs {
    #[command(flatten)]
    family: Choice,
    /// One input per argument; with none, one per line of standard input
    #[arg(value_name = "INPUT", allow_negative_numbers = true)]
    pub(crate) inputs: Vec<String>,
    /// Read one input per line of FILE (- is standard input)
    #[arg(long = "input", value_name = "FILE", default_value = "-", conflicts_with = "inputs")]
    pub(crate) file: PathBuf,
    /// The cells that hold the input, by number from 1 or by name: 2-7, 2-, b1,b2
    #[arg(long, value_name = "COLUMNS", value_parser = Columns::parse)]
    pub(crate) columns: Option<Columns>,
    /// Print each row as it came, with the answer as one more cell
    #[arg(long)]
    pub(crate) append: bool,
    #[command(flatten)]
    style: StyleArgs,
}

#[derive(Args)]
pub(crate) struct ListArgs {
    #[command(flatten)]
    pub(crate) family: Choice,
    /// Leave out the items before this rank of the whole list
    #[arg(long, value_name = "RANK", allow_negative_numbers = true)]
    pub(crate) from: Option<String>,
    /// Print at most this many items
    #[arg(long, value_name = "COUNT", value_parser = number::big, allow_negative_numbers = true)]
    pub(crate) limit: Option<BigUint>,
    /// Print only part I of N nearly equal parts, counted from 1
    #[arg(long, value_name = "I/N", value_parser = Shard::parse)]
    pub(crate) shard: Option<Shard>,
    #[command(flatten)]
    pub(crate) style: StyleArgs,
}

#[derive(Args)]
pub(crate) struct SampleArgs {
    #[command(flatten)]
    family: Choice,
    /// How many items to draw
    #[arg(long, value_name = "M", default_value = "1", value_parser = number::big)]
    pub(crate) size: BigUint,
    /// The same seed always gives the same sample [default: a random one, told on standard error]
    #[arg(long, value_name = "S", value_parser = number::small::<u64>)]
    pub(crate) seed: Option<u64>,
    /// Let an item be drawn more than once
    #[arg(long)]
    pub(crate) replace: bool,
    #[command(flatten)]
    style: StyleArgs,
}

#[derive(Clone, Copy)]
pub(crate) struct Shard {
    /// Counted from 0, as the library does.
    pub(crate) index: u64,
    pub(crate) shards: u64,
}

impl Shard {
    fn parse(text: &str) -> Result<Self, Reason> {
        let (part, shards) = text.split_once('/').ok_or("write it as I/N, such as 3/8")?;
        let (part, shards): (u64, u64) = (number::small(part)?, number::small(shards)?);
        if !(1..=shards).contains(&part) {
            return Err("shards count from 1, so I runs from 1 to N".to_owned());
        }
        Ok(Self { index: part - 1, shards })
    }
}
