//! The impl of `Shape` that describes a type to the library.
//!
//! Every path is absolute and every name starts with `__`, since the user's own are in scope.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Ident, Index, Member, spanned::Spanned};

use crate::input::{Field, Input, Variant};

/// Past this many variants and fields, forced inlining costs far more to compile than it gains.
const MOST_INLINED: usize = 32;

pub(crate) fn describe(input: &Input) -> TokenStream {
    let Input { name, generics, library, variants } = input;
    let (parameters, arguments, where_clause) = generics.split_for_impl();
    let this = quote!(#name #arguments);
    let parameters = naming_self(parameters.into_token_stream(), &this);
    let own_bounds = where_clause.iter().flat_map(|clause| &clause.predicates);
    let field_bounds = input.fields().map(bound);
    let bounds = naming_self(quote!(where #(#own_bounds,)* #(#field_bounds,)*), &this);
    let part_types = input.parts().map(|field| naming_self(part_type(field), &this));
    let parts = input.parts().map(part);
    let is_small = variants.len() + input.fields().count() <= MOST_INLINED;
    let inline = is_small.then(|| quote!(#[inline(always)]));

    let counts = variants.iter().map(|variant| {
        let types = variant.fields.iter().map(part_type);
        quote!(&[#(<#types as __ranked::Part<Self>>::FIXED_COUNT),*])
    });
    let outline = by_index(variants, |variant| {
        let calls = variant.fields.iter().map(|field| call("outline", field, quote!(__out)));
        quote!({ #(#calls;)* })
    });
    let paths = variants.iter().map(|variant| &variant.path);
    let indices = 0..variants.len();
    let build = by_index(variants, |Variant { path, fields }| {
        let field = |field @ Field { member, .. }: &Field| {
            let value = call("build", field, quote!(__source));
            quote!(#member: #value)
        };
        let (forwards, backwards) = (fields.iter().map(field), fields.iter().rev().map(field));
        quote!(if __S::IS_LAST_FIRST { #path { #(#backwards),* } } else { #path { #(#forwards),* } })
    });
    let visit = by_value(variants, quote!(ref), |fields| {
        let visit = |field| call("visit", field, with_binding(field, quote!(__visitor)));
        let calls = fields.iter().map(visit);
        quote!({ #(#calls?;)* ::core::result::Result::Ok(()) })
    });
    let turn = by_value(variants, quote!(ref mut), |fields| {
        let turn = |field| call("turn", field, with_binding(field, quote!(__direction)));
        let calls = fields.iter().rev().map(turn);
        quote!(#(#calls ||)* false)
    });

    // The parts have a struct of their own, since a public impl may not name a private field's type.
    quote! {
        #[allow(deprecated, non_snake_case, private_bounds, unreachable_code)]
        #[allow(clippy::type_complexity)]
        const _: () = {
            use ::core::result::Result as __Result;
            use #library::__derive as __ranked;

            pub struct __Parts #parameters (
                #(#part_types,)*
                ::core::marker::PhantomData<fn() -> #this>,
            ) #bounds;

            #[automatically_derived]
            impl #parameters __ranked::Nested for #this #where_clause {
                type Nesting = __ranked::Flat;
            }

            #[automatically_derived]
            impl #parameters __ranked::Shape<#this> for #this #bounds {
                type Parts = __Parts #arguments;

                const VARIANT_ENDS: &'static [::core::primitive::u64] =
                    &__ranked::ends([#(#counts),*]);

                fn parts() -> __Result<__Parts #arguments, __ranked::Error> {
                    __Result::Ok(__Parts(#(#parts,)* ::core::marker::PhantomData))
                }

                fn outline(
                    __parts: &__Parts #arguments,
                    __variant: ::core::primitive::usize,
                    __out: &mut ::std::vec::Vec<__ranked::Outline>,
                ) {
                    #outline
                }

                #[inline]
                fn variant_of(__value: &Self) -> ::core::primitive::usize {
                    match *__value { #(#paths { .. } => #indices,)* }
                }

                #inline
                fn build<__S: __ranked::Source<Self>>(
                    __parts: &__Parts #arguments,
                    __variant: ::core::primitive::usize,
                    __source: &mut __S,
                ) -> Self {
                    #build
                }

                #inline
                fn visit<'__a, __V: __ranked::Visitor<'__a, Self>>(
                    __parts: &__Parts #arguments,
                    __value: &'__a Self,
                    __visitor: &mut __V,
                ) -> __Result<(), __ranked::Error> {
                    #visit
                }

                #inline
                fn turn(
                    __parts: &__Parts #arguments,
                    __value: &mut Self,
                    __direction: __ranked::Direction,
                ) -> ::core::primitive::bool {
                    #turn
                }
            }
        };
    }
}

/// What the field's type must be. It has the type's span, so that an error points there.
fn bound(Field { ty, values, .. }: &Field) -> TokenStream {
    match values {
        Some(_) => quote_spanned!(ty.span()=> #ty: ::core::clone::Clone + ::core::cmp::PartialEq),
        None => quote_spanned!(ty.span()=> #ty: __ranked::Field<Self>),
    }
}

fn part_type(Field { ty, values, .. }: &Field) -> TokenStream {
    match values {
        Some(_) => quote!(__ranked::Given<#ty>),
        None => quote_spanned!(ty.span()=> <#ty as __ranked::Field<Self>>::Part),
    }
}

fn part(Field { ty, values, label, .. }: &Field) -> TokenStream {
    let Some(values) = values else { return quote!(<#ty as __ranked::Field<Self>>::part()?) };
    let reader = Ident::new("__reader", values.span());
    quote!(match (#values) {
        __values => {
            use __ranked::forms::{
                AsBorrowed as _, AsCharacters as _, AsFamily as _, AsList as _, AsRange as _,
                Ordered as _, Unordered as _,
            };
            let __probe = &&&&&__ranked::forms::Probe::<#ty, _>::new(&__values);
            __ranked::Given::new(#label, __probe.#reader()(__values, (***__probe).__order()))?
        }
    })
}

/// A method of the field's `Part`.
fn call(method: &str, field: &Field, arguments: TokenStream) -> TokenStream {
    let (method, index) = (format_ident!("{method}"), Index::from(field.part));
    quote!(__ranked::Part::<Self>::#method(&__parts.#index, #arguments))
}

fn binding(field: &Field) -> Ident {
    match &field.member {
        Member::Named(name) => format_ident!("__field_{}", name),
        Member::Unnamed(place) => format_ident!("__field_{}", place.index),
    }
}

fn with_binding(field: &Field, argument: TokenStream) -> TokenStream {
    let binding = binding(field);
    quote!(#binding, #argument)
}

/// A match on the variant's index. The last arm takes the rest, so that none can panic.
fn by_index(variants: &[Variant], arm: impl Fn(&Variant) -> TokenStream) -> TokenStream {
    let Some((last, others)) = variants.split_last() else { return quote!(::core::unreachable!()) };
    let (indices, arms, last) = (0..others.len(), others.iter().map(&arm), arm(last));
    quote!(match __variant { #(#indices => #arms,)* _ => #last })
}

/// A match on the value, with each field bound in this `mode`.
fn by_value<'a>(
    variants: &'a [Variant],
    mode: TokenStream,
    arm: impl Fn(&'a [Field]) -> TokenStream,
) -> TokenStream {
    let arms = variants.iter().map(|Variant { path, fields }| {
        let (members, bindings) = (fields.iter().map(|f| &f.member), fields.iter().map(binding));
        let body = arm(fields);
        quote!(#path { #(#members: #mode #bindings),* } => #body)
    });
    quote!(match *__value { #(#arms,)* })
}

/// Spells out `Self`, which means something else in the struct of parts.
fn naming_self(code: TokenStream, this: &TokenStream) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(word) if word == "Self" => {
            let at_word = |mut token: TokenTree| {
                token.set_span(token.span().located_at(word.span()));
                token
            };
            this.clone().into_iter().map(at_word).collect()
        }
        TokenTree::Group(old) => {
            let mut group = Group::new(old.delimiter(), naming_self(old.stream(), this));
            group.set_span(old.span());
            group.into_token_stream()
        }
        other => other.into(),
    };
    code.into_iter().flat_map(replace).collect()
}
