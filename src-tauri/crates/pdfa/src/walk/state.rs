//! What a content stream can name, and as much of its graphics state as the rules need (ISO 32000-1 §7.8.3, §8.4).

use crate::node::{Address, Node};
use crate::rules::colour::Device;

/// Where a stream's names are looked up.
#[derive(Clone, Copy)]
pub struct Scope<'d> {
    /// The page, form, pattern or font that has, or should have, the resources.
    pub holder: Node<'d>,
    /// The resources that the stream has itself.
    pub own: Node<'d>,
    /// Those of the page, which may be an ancestor's.
    pub page: Node<'d>,
    /// The `ColorSpace` dictionary whose defaults stand in for device colours.
    pub defaults: Node<'d>,
}

#[derive(Clone, Copy)]
pub struct State<'d> {
    pub fill: Pen<'d>,
    pub stroke: Pen<'d>,
    pub font: Node<'d>,
    pub text_mode: i64,
    pub overprint_mode: i64,
    /// Whether a soft mask is in force, and whether a blend mode other than the normal one is.
    pub is_masked: bool,
    pub blends: bool,
    /// True in a glyph or a pattern that is only a shape, and whose colour operators are ignored.
    pub is_shape: bool,
}

/// What filling and stroking each have for themselves.
#[derive(Clone, Copy)]
pub struct Pen<'d> {
    pub paint: Paint<'d>,
    pub overprints: bool,
    pub is_translucent: bool,
}

#[derive(Clone, Copy)]
pub enum Paint<'d> {
    Device(Device),
    /// A colour space as it is written, with the defaults under which it was set.
    Space {
        space: Node<'d>,
        defaults: Node<'d>,
    },
    Pattern(Node<'d>),
}

/// Equal for two states in which a stream gives the same findings.
#[derive(PartialEq, Eq, Hash)]
pub struct Key {
    pens: [(Option<Device>, Address, Address, bool); 2],
    font: Address,
    modes: (i64, i64, bool),
}

impl<'d> Scope<'d> {
    pub fn of_page(page: Node<'d>, resources: Node<'d>) -> Self {
        Self { holder: page, own: page.get("Resources"), page: resources, defaults: resources.get("ColorSpace") }
    }

    /// That of a form, a pattern or a font on this page.
    pub fn within(self, owner: Node<'d>) -> Self {
        let own = owner.get("Resources");
        Self { holder: owner, own, page: self.page, defaults: own.get("ColorSpace") }
    }

    /// The resource, and whether it is borrowed from outside the stream's own.
    pub fn find(self, kind: &str, name: &[u8]) -> (Node<'d>, bool) {
        let own = self.own.get(kind).get(name);
        if !own.is_null() {
            return (own, false);
        }
        let borrowed = self.page.get(kind).get(name);
        (borrowed, !borrowed.is_null())
    }

    /// What device colours of this kind mean here.
    pub fn device(self, device: Device) -> Paint<'d> {
        Paint::of_device(device, self.defaults)
    }
}

impl<'d> State<'d> {
    pub fn initial(scope: Scope<'d>) -> Self {
        let pen = Pen { paint: scope.device(Device::Gray), overprints: false, is_translucent: false };
        let font = scope.own.null();
        Self {
            fill: pen,
            stroke: pen,
            font,
            text_mode: 0,
            overprint_mode: 0,
            is_masked: false,
            blends: false,
            is_shape: false,
        }
    }

    /// The state in which a form or a glyph begins. Its caller answers for the transparency around it.
    pub fn handed_down(mut self) -> Self {
        (self.is_masked, self.blends, self.fill.is_translucent, self.stroke.is_translucent) =
            (false, false, false, false);
        self
    }

    pub fn pen(&mut self, is_stroke: bool) -> &mut Pen<'d> {
        if is_stroke { &mut self.stroke } else { &mut self.fill }
    }

    /// Takes over what a parameter dictionary sets.
    pub fn set(&mut self, parameters: Node<'d>) {
        for (key, value) in parameters.entries() {
            match key {
                b"OP" => self.stroke.overprints = value.is_true(),
                b"OPM" => self.overprint_mode = value.integer().unwrap_or(0).clamp(0, 1),
                b"CA" | b"ca" => {
                    self.pen(key == b"CA").is_translucent = value.number().is_some_and(|alpha| alpha < 1.0)
                }
                b"SMask" => self.is_masked = value.is_dict(),
                b"BM" => self.blends = value.one_or_many().any(|mode| !mode.is("Normal")),
                b"Font" => self.font = value.item(0),
                _ => {}
            }
        }
        // `OP` sets both, unless `op` is there too.
        let fill = parameters.get("op").or(parameters.get("OP"));
        if !fill.is_null() {
            self.fill.overprints = fill.is_true();
        }
    }

    pub fn key(&self) -> Key {
        let pens = [self.fill, self.stroke].map(|pen| match pen.paint {
            Paint::Device(device) => (Some(device), 0, 0, pen.overprints),
            Paint::Space { space, defaults } => (None, space.address(), defaults.address(), pen.overprints),
            Paint::Pattern(pattern) => (None, pattern.address(), 0, pen.overprints),
        });
        Key { pens, font: self.font.address(), modes: (self.text_mode, self.overprint_mode, self.is_shape) }
    }
}

impl<'d> Paint<'d> {
    /// A default is taken as it is: no further default applies within it.
    pub fn of_device(device: Device, defaults: Node<'d>) -> Self {
        let space = defaults.get(match device {
            Device::Gray => "DefaultGray",
            Device::Rgb => "DefaultRGB",
            Device::Cmyk => "DefaultCMYK",
        });
        if space.is_null() { Self::Device(device) } else { Self::Space { space, defaults: space.null() } }
    }
}

/// The device space of this name.
pub fn device_named(name: &[u8]) -> Option<Device> {
    match name {
        b"DeviceGray" => Some(Device::Gray),
        b"DeviceRGB" => Some(Device::Rgb),
        b"DeviceCMYK" | b"CalCMYK" => Some(Device::Cmyk),
        _ => None,
    }
}
