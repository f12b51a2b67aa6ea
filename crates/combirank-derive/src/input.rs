//! The type as variants of fields, with its attributes checked.

use quote::ToTokens;
use syn::{
    Attribute, Data, DeriveInput, Error, Expr, Fields, Generics, Ident, Member, Path, Result, Type,
    parse::Parse, parse_quote,
};

const ON_TYPE: &str = "a type takes only `#[ranked(crate = path)]`; `values` goes on a field";
const ON_VARIANT: &str =
    "a variant takes no `#[ranked]`; write `#[ranked(values = ...)]` on a field";
const ON_FIELD: &str = "write `#[ranked(values = [a, b, c])]` or `#[ranked(values = 0..=9)]`";

pub(crate) struct Input {
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) library: Path,
    pub(crate) variants: Vec<Variant>,
}

pub(crate) struct Variant {
    /// `Self`, or `Self::Name`.
    pub(crate) path: Path,
    pub(crate) fields: Vec<Field>,
}

pub(crate) struct Field {
    /// The index of its part. Fields of one type that have no `values` share one.
    pub(crate) part: usize,
    pub(crate) member: Member,
    /// Its name in messages, such as `Term::Atom.0`.
    pub(crate) label: String,
    pub(crate) ty: Type,
    pub(crate) values: Option<Expr>,
}

impl Input {
    pub(crate) fn new(input: DeriveInput) -> Result<Self> {
        let library = setting(&input.attrs, "crate", ON_TYPE)?;
        let (name, mut shared_types) = (input.ident, Vec::new());
        let mut variant = |path, owner: String, fields: Fields| {
            let field = |(member, field): (Member, &syn::Field)| {
                let label = format!("{owner}.{}", member.to_token_stream());
                let values = setting(&field.attrs, "values", ON_FIELD)?;
                let ty = values.is_none().then(|| field.ty.to_token_stream().to_string());
                let known = shared_types.iter().position(|other| ty.is_some() && *other == ty);
                let part = known.unwrap_or_else(|| {
                    shared_types.push(ty);
                    shared_types.len() - 1
                });
                Ok(Field { part, member, label, ty: field.ty.clone(), values })
            };
            let fields = fields.members().zip(&fields).map(field);
            Ok(Variant { path, fields: fields.collect::<Result<_>>()? })
        };
        let variants = match input.data {
            Data::Struct(data) => vec![variant(parse_quote!(Self), name.to_string(), data.fields)?],
            Data::Enum(data) => {
                let read = |syn::Variant { attrs, ident, fields, .. }| match ours(&attrs).next() {
                    Some(attribute) => Err(Error::new_spanned(attribute, ON_VARIANT)),
                    None => variant(parse_quote!(Self::#ident), format!("{name}::{ident}"), fields),
                };
                data.variants.into_iter().map(read).collect::<Result<_>>()?
            }
            Data::Union(data) => {
                let why = "a union cannot be ranked, since it does not know which field it holds; \
                           write an enum";
                return Err(Error::new_spanned(data.union_token, why));
            }
        };
        let library = library.unwrap_or_else(|| parse_quote!(::combirank));
        Ok(Self { name, generics: input.generics, library, variants })
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }

    /// The first field of each part, in order.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Field> {
        let mut parts = (0..).peekable();
        self.fields().filter(move |field| parts.next_if_eq(&field.part).is_some())
    }
}

fn ours(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("ranked"))
}

/// The value in `#[ranked(key = value)]`, which is all that may stand here.
fn setting<T: Parse>(attributes: &[Attribute], key: &str, usage: &str) -> Result<Option<T>> {
    let mut value = None;
    for attribute in ours(attributes) {
        let mut found = Vec::new();
        let parsed = attribute.parse_nested_meta(|meta| match meta.path.is_ident(key) {
            true => meta.value()?.parse().map(|value| found.push(value)),
            false => Err(meta.error(usage)),
        });
        if parsed.is_err() || found.is_empty() {
            return Err(Error::new_spanned(attribute, usage));
        }
        if found.into_iter().any(|found| value.replace(found).is_some()) {
            return Err(Error::new_spanned(attribute, format!("`{key}` is given twice; keep one")));
        }
    }
    Ok(value)
}
