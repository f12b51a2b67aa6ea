//! The trait's defaults, and that pointers do not fall back on them.

use std::{
    rc::Rc,
    sync::{Arc, Mutex},
};

use combirank_core::{BigUint, Cursor, Error, ErrorKind, Indices, RankedFamily};

/// 0, 1 and 2. It notes each method called, and has the optional ones only as a `Tuned`.
#[derive(Clone, Default)]
struct Plain(Arc<Mutex<Vec<&'static str>>>);

#[derive(Clone, Default)]
struct Tuned(Plain);

impl Plain {
    fn note(&self, method: &'static str) -> Indices {
        self.0.lock().unwrap().push(method);
        Indices::new(3).unwrap()
    }
}

impl std::ops::Deref for Tuned {
    type Target = Plain;

    fn deref(&self) -> &Plain {
        &self.0
    }
}

macro_rules! noted {
    ($($method:ident($($name:ident: $input:ty),*) -> $output:ty;)*) => {$(
        fn $method(&self, $($name: $input),*) -> $output {
            self.note(stringify!($method)).$method($($name),*)
        }
    )*};
}

macro_rules! required_methods {
    () => {
        type Item = usize;

        noted! {
            count() -> BigUint;
            unrank(rank: &BigUint) -> Result<usize, Error>;
            rank(item: &usize) -> Result<BigUint, Error>;
            next(item: &mut usize) -> Result<bool, Error>;
        }
    };
}

impl RankedFamily for Plain {
    required_methods!();
}

impl RankedFamily for Tuned {
    required_methods!();

    noted! {
        unrank_into(rank: &BigUint, out: &mut usize) -> Result<(), Error>;
        prev(item: &mut usize) -> Result<bool, Error>;
        contains(item: &usize) -> bool;
    }

    fn cursor(&self, start: usize) -> Result<impl Cursor<Item = usize>, Error> {
        self.note("cursor");
        Ok(combirank_core::StepCursor::new(start, |_| true, |_| true))
    }
}

/// Calls each method once, and takes a cursor step each way.
fn call_everything(family: impl RankedFamily<Item = usize>) {
    let mut item = 0;
    assert_eq!(family.count(), 3u8.into());
    assert_eq!(family.unrank(&2u8.into()).unwrap(), 2);
    assert_eq!(family.rank(&1).unwrap(), 1u8.into());
    assert!(family.next(&mut item).unwrap() && item == 1);
    assert!(family.unrank_into(&2u8.into(), &mut item).is_ok() && item == 2);
    assert!(family.prev(&mut item).unwrap() && item == 1);
    assert!(!family.contains(&3));
    let mut cursor = family.cursor(1).unwrap();
    assert!(cursor.advance() && cursor.retreat());
}

#[test]
fn pointers_forward_every_override() {
    let tuned = Tuned::default();
    let expect = |cursor_calls: &str| {
        let calls = std::mem::take(&mut *tuned.0.0.lock().unwrap()).join(" ");
        assert_eq!(
            calls,
            format!("count unrank rank next unrank_into prev contains {cursor_calls}")
        );
    };
    macro_rules! through_each_pointer {
        ($($target:ty),* => $cursor_calls:literal) => {$(
            call_everything(&tuned as &$target);
            expect($cursor_calls);
            call_everything(Box::new(tuned.clone()) as Box<$target>);
            expect($cursor_calls);
            call_everything(Rc::new(tuned.clone()) as Rc<$target>);
            expect($cursor_calls);
            call_everything(Arc::new(tuned.clone()) as Arc<$target>);
            expect($cursor_calls);
        )*};
    }
    through_each_pointer!(Tuned => "cursor");
    through_each_pointer!(
        dyn RankedFamily<Item = usize>,
        dyn RankedFamily<Item = usize> + Send,
        dyn RankedFamily<Item = usize> + Sync,
        dyn RankedFamily<Item = usize> + Send + Sync
        => "contains next prev"
    );
}

#[test]
fn four_methods_give_the_rest() {
    call_everything(Plain::default());
}

#[test]
fn the_defaults_leave_the_item_alone_when_they_cannot_move_it() {
    let (plain, mut first, mut stranger) = (Plain::default(), 0, 7);
    assert!(!plain.prev(&mut first).unwrap());
    assert_eq!(plain.prev(&mut stranger).unwrap_err().kind(), ErrorKind::NotAMember);
    assert!(plain.unrank_into(&3u8.into(), &mut stranger).is_err());
    assert_eq!((first, stranger), (0, 7));
}

#[test]
fn the_default_cursor_checks_its_start_and_stays_at_the_ends() {
    let plain = Plain::default();
    assert!(plain.cursor(3).err().unwrap().to_string().contains("3 is not below 3"));
    let mut cursor = plain.cursor(1).unwrap();
    assert_eq!([(); 3].map(|()| cursor.advance()), [true, false, false]);
    assert_eq!([(); 4].map(|()| cursor.retreat()), [true, true, false, false]);
    assert_eq!(*cursor.item(), 0);
}

#[test]
#[should_panic(expected = "no first item")]
fn a_family_that_fails_at_its_first_item_is_not_taken_for_empty() {
    struct Headless;

    impl RankedFamily for Headless {
        type Item = ();

        fn count(&self) -> BigUint {
            BigUint::ONE
        }

        fn unrank(&self, _: &BigUint) -> Result<(), Error> {
            Err(Error::other("no first item"))
        }

        fn rank(&self, (): &()) -> Result<BigUint, Error> {
            Ok(BigUint::ZERO)
        }

        fn next(&self, (): &mut ()) -> Result<bool, Error> {
            Ok(false)
        }
    }

    combirank_core::FamilyExt::for_each(&Headless, |()| ());
}
