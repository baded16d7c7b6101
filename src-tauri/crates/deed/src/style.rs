//! An order's options, with the template and the picture that they call for.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use petschaft_common::{Bytes, Code, Language, Problem, Result, sha256_hex};
use petschaft_pdf::Document;
use petschaft_register::Choices;

use crate::verbal::Verbal;
use crate::visible::Visible;
use crate::{Checked, Lettering, Look, Shaping, Templates};

/// What the notary's Verbal pages and signatures have in common.
pub struct Stationery {
    pub templates: Templates,
    /// Of a page for which none is ordered, and of the visible signature.
    pub language: Language,
    /// On the Verbal page; the certificate's holder if absent.
    pub name: Option<String>,
    pub place: Option<String>,
    /// Stands in for a missing place.
    pub canton: Option<String>,
    pub look: Look,
}

/// Serves all orders with the same [`Shaping`].
pub struct Style {
    pub shaping: Shaping,
    pub(crate) verbal: Option<Verbal>,
    pub(crate) visible: Option<Visible>,
}

impl Stationery {
    /// The style for each of these shapings, loaded once.
    pub fn styles<'s>(
        &self,
        shapings: impl Iterator<Item = &'s Shaping>,
        holder: &str,
    ) -> Result<HashMap<&'s Shaping, Style>> {
        let mut styles = HashMap::new();
        for shaping in shapings {
            if let Entry::Vacant(free) = styles.entry(shaping) {
                free.insert(self.style(shaping, holder)?);
            }
        }
        Ok(styles)
    }

    /// `holder` is the name in the certificate that is to sign; empty if that is not known.
    pub fn style(&self, shaping: &Shaping, holder: &str) -> Result<Style> {
        if shaping.presigned && shaping.verbal.is_some() {
            return Err(Code::VerbalOnPresigned.into());
        }
        let is_visible = !shaping.presigned && !shaping.invisible && (shaping.visible || self.look.is_default);
        Ok(Style {
            verbal: shaping.verbal.as_ref().map(|options| Verbal::load(self, options, holder)).transpose()?,
            visible: is_visible.then(|| Visible::load(&self.look, holder, self.language)).transpose()?,
            shaping: shaping.clone(),
        })
    }
}

impl Style {
    /// About the wording, for all its deeds.
    pub fn warnings(&self) -> &[Problem] {
        self.verbal.as_ref().map_or(&[], |verbal| &verbal.warnings)
    }

    /// Whether its Verbal page names the notary, and no name is known.
    pub fn lacks_notary(&self) -> bool {
        self.verbal.as_ref().is_some_and(Verbal::lacks_notary)
    }

    /// The recipe, as the journal keeps it.
    pub fn choices(&self) -> Choices {
        let verbal = self.verbal.as_ref().map(Verbal::old_description);
        let visible = self.visible.as_ref().map(Visible::old_description);
        Choices {
            convert: self.shaping.convert,
            shrink: self.shaping.shrink,
            repair: self.shaping.repair,
            wording: self.verbal.as_ref().map(Verbal::wording),
            visible: self.visible.as_ref().map(|visible| visible.hash.clone()),
            digest: sha256_hex(format!("{verbal:?}{visible:?}").as_bytes())[..16].to_owned(),
        }
    }

    /// The bytes that the notary signs: `base`, with the Verbal page if there is to be one.
    pub fn prepare(&self, mut base: Bytes, checked: &Checked, lettering: &Lettering) -> Result<Bytes> {
        let page = self.page(&base, &checked.verification, lettering)?;
        base.append(&page);
        Ok(base)
    }

    /// The update that adds the Verbal page; empty if there is to be none.
    pub(crate) fn page(&self, base: &[u8], verification: &str, lettering: &Lettering) -> Result<Vec<u8>> {
        let Some(verbal) = &self.verbal else { return Ok(Vec::new()) };
        let keep_free = self.visible.as_ref().map_or(0.0, Visible::room_on_a4);
        verbal.page(&Document::parse(base)?, lettering, verification, keep_free)
    }
}
