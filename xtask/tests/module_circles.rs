//! No crate's top-level modules depend on each other in a circle, by their `crate::` paths.

use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    fs,
    path::Path,
};

use itertools::Itertools;
use proc_macro2::{TokenStream, TokenTree};

/// Each path of a `use` tree, as its words: `a::{b, c as d}` gives `a b` and `a c as d`.
fn paths(tree: &[TokenTree]) -> Vec<Vec<String>> {
    let branches = tree.split(|token| token.to_string() == ",").filter(|branch| !branch.is_empty());
    let expand = |branch: &[TokenTree]| {
        let words = branch.iter().filter(|token| matches!(token, TokenTree::Ident(_)));
        let stem = words.map(TokenTree::to_string).filter(|word| word != "crate").collect_vec();
        let Some(TokenTree::Group(list)) = branch.last() else { return vec![stem] };
        paths(&tokens(list.stream())).into_iter().map(|rest| [&*stem, &rest].concat()).collect()
    };
    branches.flat_map(expand).filter(|path| !path.is_empty()).collect()
}

fn tokens(code: TokenStream) -> Vec<TokenTree> {
    code.into_iter().collect()
}

/// The names that follow `crate::`. Comments and strings hold no tokens, so they give none.
fn root_names(code: &[TokenTree]) -> Vec<String> {
    let names = |at| match &code[at..] {
        [TokenTree::Group(group), ..] => root_names(&tokens(group.stream())),
        [TokenTree::Ident(word), _, _, next, ..] if word == "crate" => {
            paths(std::slice::from_ref(next)).into_iter().map(|path| path[0].clone()).collect()
        }
        _ => Vec::new(),
    };
    (0..code.len()).flat_map(names).collect()
}

/// For each module, the shortest circle in which it comes first by name.
fn circles(mut sources: BTreeMap<String, String>) -> Vec<String> {
    let parse = |text: &str| tokens(text.parse().unwrap());
    let root = parse(&["lib", "main"].iter().filter_map(|root| sources.remove(*root)).join("\n"));
    let statements = root.split(|token| token.to_string() == "use").skip(1);
    let trees = statements.filter_map(|rest| rest.split(|token| token.to_string() == ";").next());
    let mut homes: BTreeMap<_, _> =
        trees.flat_map(paths).map(|path| (path[path.len() - 1].clone(), path[0].clone())).collect();
    homes.extend(sources.keys().map(|module| (module.clone(), module.clone())));

    let used = |text| root_names(&parse(text)).iter().filter_map(|name| homes.get(name)).collect();
    let uses: BTreeMap<_, BTreeSet<_>> = sources.iter().map(|(m, text)| (m, used(text))).collect();
    let circle_from = |start| {
        let (mut routes, mut seen) = (VecDeque::from([vec![start]]), BTreeSet::new());
        while let Some(route) = routes.pop_front() {
            for &next in uses.get(route[route.len() - 1]).into_iter().flatten() {
                if next == start && route.len() > 1 {
                    return Some(format!("{} -> {start}", route.iter().join(" -> ")));
                } else if next > start && seen.insert(next) {
                    routes.push_back([&route[..], &[next]].concat());
                }
            }
        }
        None
    };
    sources.keys().filter_map(circle_from).collect()
}

/// The Rust code of a file, or of every file under a directory.
fn code_under(path: &Path) -> String {
    match path.read_dir() {
        Ok(entries) => entries.map(|entry| code_under(&entry.unwrap().path())).join("\n"),
        Err(_) if path.extension() == Some("rs".as_ref()) => fs::read_to_string(path).unwrap(),
        Err(_) => String::new(),
    }
}

#[test]
fn no_crate_has_a_circle_of_modules() {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    let entries = |path: &Path| path.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut found = Vec::new();
    for package in entries(&xtask.join("../crates")).chain([xtask.into(), xtask.join("bench")]) {
        let mut sources = BTreeMap::<String, String>::new();
        for path in entries(&package.join("src")) {
            let module = path.file_stem().unwrap().display().to_string();
            *sources.entry(module).or_default() += &code_under(&path);
        }
        let name = package.file_name().unwrap().display();
        found.extend(circles(sources).iter().map(|circle| format!("{name}: {circle}")));
    }
    assert!(found.is_empty(), "modules in a circle:\n{}", found.join("\n"));
}

#[test]
fn a_circle_is_found_through_a_re_export_and_not_through_a_comment() {
    let with_c = |c| {
        let lib = ("lib", "pub use a::{inner::First as A}; pub use c::C;");
        let sources =
            [lib, ("a", "use crate::{a::Own, b::{self, B}};"), ("b", "crate::C"), ("c", c)];
        circles(sources.map(|(module, text)| (module.into(), text.into())).into())
    };
    assert_eq!(with_c("fn f() { crate::A::new(); }"), ["a -> b -> c -> a"]);
    assert!(
        with_c("/// [`crate::A`]\npub(crate) fn a() { /* crate::A */ } // crate::b").is_empty()
    );
}
