//! The practice confirmation's image: 1800 × 900 pixels with an alpha channel.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use petschaft_pdf::{Bitmap, Composition, Flavour, Paragraph, Rect, Renderer};
use petschaft_pki::{Hash, pem};

use crate::{Result, lock};

pub(crate) struct Stamp {
    file: PathBuf,
    shared: Mutex<Option<Arc<Image>>>,
    pixels: Mutex<Option<Arc<Vec<u8>>>>,
}

pub(crate) struct Image {
    pub base64: String,
    /// In hex.
    pub sha256: String,
}

const WIDTH: usize = 1800;
const HEIGHT: usize = 900;
const INK: [u8; 3] = [0xb0, 0x1e, 0x1e];

impl Stamp {
    /// The image is drawn once, and then kept in `file`.
    pub fn new(file: PathBuf) -> Self {
        Self { file, shared: Mutex::default(), pixels: Mutex::default() }
    }

    /// With `mark`, a bar code of it makes the image unique.
    pub fn image(&self, mark: Option<&[u8; 16]>) -> Result<Arc<Image>> {
        if let Some(mark) = mark {
            let mut rgba = self.pixels()?.to_vec();
            for (x, y) in (0..128 * 8).flat_map(|x| (800..840).map(move |y| (x, y))) {
                rgba[(y * WIDTH + 100 + x) * 4 + 3] = 255 * (mark[x / 64] >> (x / 8 % 8) & 1);
            }
            return Ok(Image::of(&encode(rgba)));
        }
        let mut shared = lock(&self.shared);
        if shared.is_none() {
            if !self.file.exists() {
                std::fs::write(&self.file, encode(self.pixels()?.to_vec()))?;
            }
            *shared = Some(Image::of(&std::fs::read(&self.file)?));
        }
        Ok(shared.clone().expect("it was just set"))
    }

    fn pixels(&self) -> Result<Arc<Vec<u8>>> {
        let mut pixels = lock(&self.pixels);
        let drawn = pixels.clone().map_or_else(|| draw().map(Arc::new), Ok)?;
        Ok(Arc::clone(pixels.insert(drawn)))
    }
}

impl Image {
    fn of(png: &[u8]) -> Arc<Self> {
        Arc::new(Self { base64: pem::base64(png), sha256: hex::encode(Hash::Sha256.of(png)) })
    }
}

fn encode(rgba: Vec<u8>) -> Vec<u8> {
    Bitmap { width: WIDTH, height: HEIGHT, rgba, complete: true }.to_png()
}

fn draw() -> Result<Vec<u8>> {
    let warnings = ["OHNE RECHTSWIRKUNG", "SANS EFFET JURIDIQUE", "SENZA EFFETTO GIURIDICO", "NO LEGAL EFFECT"];
    let mut text =
        vec![Paragraph::plain("Petschaft · Übung · Exercice · Esercizio · Practice", 14.0), Paragraph::plain("", 14.0)];
    text.extend(warnings.map(|warning| Paragraph::bold(warning, 25.0)));
    let page = Composition { flavour: Flavour::A2b, parts: vec![text] }.write()?;
    let mut rgba = Renderer::new(Arc::new(page))?
        .part(0, Rect { left: 40.0, bottom: 594.0, width: 432.0, height: 216.0 }, WIDTH)?
        .rgba;
    for (index, pixel) in rgba.chunks_exact_mut(4).enumerate() {
        let (x, y) = (index % WIDTH, index / WIDTH);
        let is_frame = x.min(WIDTH - 1 - x).min(y).min(HEIGHT - 1 - y) < 14;
        pixel[3] = if is_frame { 255 } else { 255 - pixel[1] };
        pixel[..3].copy_from_slice(&INK);
    }
    Ok(rgba)
}
