//! One row of the window's list: all that is asked for one deed, with nothing left to a choice for the whole list.

use std::collections::BTreeMap;

use petschaft_archive::Description;
use petschaft_common::{Language, views};
use petschaft_deed::{Shaping, VerbalKind};

use crate::{Defaults, Item, Order};

views! {
    /// The switches are those of [`Shaping`], and the wording's members those of [`Item`].
    #[derive(Default)]
    #[serde(default)]
    pub struct Wishes {
        /// None if the file has its Verbal page already.
        pub verbal: Option<VerbalKind>,
        pub language: Option<Language>,
        pub place: Option<String>,
        pub template: Option<String>,
        pub values: BTreeMap<String, String>,
        pub on_signed: bool,
        pub number: Option<u32>,
        /// Where the run of numbers starts, for those without one of their own.
        pub first_number: Option<u32>,
        /// Whether the signature is shown; as in the settings if absent.
        pub visible: Option<bool>,
        pub title: Option<String>,
        pub parties: Vec<String>,
        pub presigned: bool,
        pub drop_later_revisions: bool,
        pub repair: bool,
        pub convert: bool,
        pub shrink: bool,
        pub cover: bool,
    }
}

impl Wishes {
    /// What an item says, and else the defaults.
    pub fn of(item: &Item, defaults: &Defaults) -> Self {
        let Order { shaping, description: Description { title, parties }, number, .. } = item.order(defaults);
        let Shaping { presigned, drop_later_revisions, repair, convert, shrink, cover, visible, invisible, .. } =
            shaping;
        Self {
            verbal: shaping.verbal.map(|verbal| verbal.kind),
            language: item.language.or(defaults.language),
            place: item.place.clone().or(defaults.place.clone()),
            template: item.template.clone().or(defaults.template.clone()),
            values: item.values_over(defaults),
            on_signed: defaults.on_signed,
            first_number: defaults.first_number,
            visible: (visible || invisible).then_some(visible),
            number,
            title,
            parties,
            presigned,
            drop_later_revisions,
            repair,
            convert,
            shrink,
            cover,
        }
    }

    /// Of `item`, only the file and which copy it is count.
    pub fn order(self, item: &Item) -> Order {
        let Self { presigned, drop_later_revisions, repair, convert, shrink, cover, on_signed, first_number, .. } =
            self;
        let shaping = Shaping { presigned, drop_later_revisions, repair, convert, shrink, cover, ..Shaping::default() };
        let item = Item {
            // A file that is signed already can take no page.
            verbal: self.verbal.filter(|_| !presigned),
            states_verbal: true,
            language: self.language,
            place: self.place,
            template: self.template,
            values: self.values,
            visible: self.visible,
            description: Description { title: self.title, parties: self.parties },
            number: self.number,
            ..item.clone()
        };
        item.order(&Defaults { shaping, on_signed, first_number, ..Defaults::default() })
    }
}

#[cfg(test)]
mod tests {
    use petschaft_common::inputs::Input;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
        #[test]
        fn a_row_orders_what_its_item_and_the_flags_would(flags in any::<[bool; 14]>()) {
            let text = |index: usize| flags[index].then(|| format!("text {index}"));
            let values = |index: usize| text(index).map(|text| ("person".to_owned(), text)).into_iter().collect();
            let item = Item {
                verbal: flags[0].then_some(VerbalKind::DeedCopy),
                states_verbal: flags[0] || flags[1],
                place: text(2),
                template: text(3),
                values: values(4),
                visible: flags[5].then_some(flags[6]),
                description: Description { title: text(7), parties: Vec::from_iter(text(7)) },
                ..Item::plain(Input::named("a.pdf".into()))
            };
            let defaults = Defaults {
                shaping: Shaping { convert: flags[8], visible: flags[9], ..Shaping::default() },
                verbal: flags[10].then_some(VerbalKind::PaperCopy),
                place: text(11),
                values: values(12),
                on_signed: flags[13],
                ..Defaults::default()
            };
            let expected = Order { has_idle_wording: false, ..item.order(&defaults) };
            prop_assert_eq!(Wishes::of(&item, &defaults).order(&item), expected);
        }
    }
}
