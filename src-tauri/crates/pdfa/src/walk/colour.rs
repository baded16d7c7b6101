//! Output intents, colour spaces, patterns and graphics state parameters.

use super::state::{Paint, Pen, Scope, State, device_named};
use super::{Kind, Walker};
use crate::Result;
use crate::headers::Profile;
use crate::node::Node;
use crate::rules::colour::{self as rules, Device, DeviceUse, Embedded, Overprint, Separation};
use crate::rules::graphics::{self, Halftone};
use crate::rules::syntax;

impl<'d> Walker<'d> {
    pub(super) fn output_intents(&mut self) -> Result<()> {
        let intents = self.catalog.get("OutputIntents");
        self.findings.apply(rules::INTENTS, &intents, b"");
        for intent in intents.items() {
            self.findings.apply(rules::INTENT, &intent, b"");
            let Some(profile) = self.profile(intent.get("DestOutputProfile"))? else { continue };
            self.findings.apply(rules::OUTPUT_PROFILE, &profile, b"");
            if intent.get("S").is("GTS_PDFA1") {
                self.intent.get_or_insert(profile.space);
            }
        }
        Ok(())
    }

    /// True if it is a pattern that uses transparency.
    pub(super) fn paint(&mut self, paint: Paint<'d>, scope: Scope<'d>) -> Result<bool> {
        match paint {
            Paint::Device(device) => self.device(device),
            Paint::Space { space, defaults } => self.space(space, defaults)?,
            Paint::Pattern(tile) if tile.is_stream() => {
                let is_shape = tile.get("PaintType").integer() == Some(2);
                return self.called(tile, scope.within(tile), State { is_shape, ..State::initial(scope) });
            }
            // veraPDF applies no default within a shading pattern.
            Paint::Pattern(pattern) => self.space(pattern.get("Shading").get("ColorSpace"), pattern.null())?,
        }
        Ok(false)
    }

    /// A colour space, and those that it rests on. `defaults` is the dictionary that may stand in for device spaces.
    pub(super) fn space(&mut self, space: Node<'d>, defaults: Node<'d>) -> Result<()> {
        let mut pending = vec![(space, defaults)];
        while let Some((space, defaults)) = pending.pop() {
            if !self.is_new_with(Kind::Space, space, defaults) {
                continue;
            }
            let family = space.item(0).or(space).name();
            let below = match device_named(family).map(|device| Paint::of_device(device, defaults)) {
                Some(Paint::Device(device)) => {
                    self.device(device);
                    continue;
                }
                Some(Paint::Space { space, defaults }) => {
                    pending.push((space, defaults));
                    continue;
                }
                _ if space.is_array() => self.special_space(space)?,
                _ => vec![defaults.get(family)],
            };
            pending.extend(below.into_iter().map(|space| (space, defaults)));
        }
        Ok(())
    }

    pub(super) fn device(&mut self, device: Device) {
        self.devices.insert(device);
        self.findings.apply(rules::DEVICE, &DeviceUse { device, intent: self.intent }, b"");
    }

    pub(super) fn overprint(&mut self, pen: Pen<'d>, mode: i64) {
        if let Paint::Space { space, .. } = pen.paint
            && space.item(0).is("ICCBased")
            && space.item(1).get("N").integer() == Some(4)
        {
            self.findings.apply(rules::OVERPRINT, &Overprint { is_on: pen.overprints, mode }, b"");
        }
    }

    pub(super) fn parameters(&mut self, parameters: Node<'d>) {
        if !self.is_new(Kind::Parameters, parameters) {
            return;
        }
        self.findings.apply(graphics::PARAMETERS, &parameters, b"");
        self.findings.apply(graphics::RENDERING_INTENT, &parameters.get("RI"), parameters.get("RI").name());
        let node = parameters.get("HT");
        if node.is_dict() {
            self.findings.apply(graphics::HALFTONE, &Halftone { node, colourant: None }, b"");
        }
        if node.get("HalftoneType").integer() == Some(5) {
            for (colourant, node) in node.entries().filter(|(_, part)| part.is_dict()) {
                self.findings.apply(graphics::HALFTONE, &Halftone { node, colourant: Some(colourant) }, colourant);
            }
        }
    }

    /// Checks a space that is written as an array, and gives those that it rests on.
    fn special_space(&mut self, space: Node<'d>) -> Result<Vec<Node<'d>>> {
        let (family, second) = (space.item(0).name(), space.item(1));
        if matches!(family, b"Separation" | b"DeviceN") {
            for name in second.one_or_many() {
                self.findings.apply(syntax::TEXT_NAME, name.name(), name.name());
            }
        }
        Ok(match family {
            b"ICCBased" => {
                if self.is_new(Kind::Profile, second)
                    && let Some(profile) = self.profile(second)?
                {
                    self.findings.apply(rules::INPUT_PROFILE, &profile, b"");
                }
                Vec::new()
            }
            b"Indexed" | b"Pattern" => vec![second],
            b"Separation" => {
                let first = *self.separations.entry(second.name()).or_insert(space);
                self.findings.apply(rules::SEPARATION, &Separation { space, first }, second.name());
                vec![space.item(2)]
            }
            b"DeviceN" => {
                self.findings.apply(rules::DEVICE_N, &space, b"");
                let spots = space.item(4).get("Colorants").values();
                spots.chain([space.item(2), space.item(4).get("Process").get("ColorSpace")]).collect()
            }
            _ => Vec::new(),
        })
    }

    /// None if this is no stream.
    fn profile(&mut self, stream: Node<'d>) -> Result<Option<Profile>> {
        if !stream.is_stream() {
            return Ok(None);
        }
        let profile = Profile::read(&stream.data()?.unwrap_or_default());
        self.findings.apply(rules::PROFILE, &Embedded { profile, components: stream.get("N").integer() }, b"");
        Ok(Some(profile))
    }
}
