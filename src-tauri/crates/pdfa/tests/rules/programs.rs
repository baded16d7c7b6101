//! The smallest font programs, profiles and pictures that a validator reads. Each font has `A` and `B`, 500 wide.

/// An ICC profile's header, and no tags.
pub fn profile(version: u8, class: &str, space: &str) -> Vec<u8> {
    let mut bytes =
        [&[0, 0, 0, 132, 0, 0, 0, 0, version, 0, 0, 0], class.as_bytes(), space.as_bytes(), b"XYZ "].concat();
    bytes.resize(132, 0);
    bytes[36..40].copy_from_slice(b"acsp");
    bytes
}

/// A JPEG 2000 file's header. Each colour specification is a method, an approximation and a space.
pub fn jpx(channels: u8, bits: u8, colours: &[(u8, u8, u8)]) -> Vec<u8> {
    let boxed = |kind: &[u8], content: &[u8]| [&(content.len() as u32 + 8).to_be_bytes(), kind, content].concat();
    let mut header = boxed(b"ihdr", &[0, 0, 0, 1, 0, 0, 0, 1, 0, channels, bits - 1, 7, 0, 0]);
    for &(method, approximation, space) in colours {
        header.extend(boxed(b"colr", &[method, 0, approximation, 0, 0, 0, space]));
    }
    [boxed(b"jP  ", b"\r\n\x87\n"), boxed(b"jp2h", &header)].concat()
}

/// `cmaps` has each character map's platform and encoding, and the code that it gives `A`.
pub fn true_type(cmaps: &[(u16, u16, u16)]) -> Vec<u8> {
    let count = cmaps.len() as u16;
    let (mut cmap, mut subtables) = (vec![0, count], Vec::new());
    for (index, &(platform, encoding, first)) in (0..).zip(cmaps) {
        cmap.extend([platform, encoding, 0, 4 + 8 * count + 14 * index]);
        subtables.extend([6, 14, 0, first, 2, 1, 2]);
    }
    with_cmap([cmap, subtables].concat())
}

/// Its one character map is (3,1) in format 12.
pub fn true_type_of_32_bits() -> Vec<u8> {
    with_cmap(vec![0, 1, 3, 1, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, 0, 65, 0, 66, 0, 1])
}

pub fn with_cmap(cmap: Vec<u16>) -> Vec<u8> {
    let (mut head, mut hhea, mut maxp) = (vec![0; 27], vec![0; 18], vec![0; 16]);
    (head[9], hhea[17], maxp[0], maxp[2]) = (2000, 3, 1, 3);
    let hmtx = vec![1000, 0, 1000, 0, 1000, 0];
    let tables = [("cmap", cmap), ("head", head), ("hhea", hhea), ("hmtx", hmtx), ("maxp", maxp)];
    let (mut directory, mut data) = (words(&[1, 0, 5, 0, 0, 0]), Vec::new());
    for (tag, table) in tables {
        directory
            .extend([tag.as_bytes(), &words(&[0, 0, 0, 92 + data.len() as u16, 0, 2 * table.len() as u16])].concat());
        data.extend(words(&table));
    }
    [directory, data].concat()
}

/// In a CID-keyed one, the glyphs have the CIDs 34 and 35.
pub fn compact(is_cid_keyed: bool) -> Vec<u8> {
    let index = |items: &[&[u8]]| {
        let ends = items.iter().scan(1, |end, item| Some(*end + item.len() as u8).inspect(|next| *end = *next));
        [vec![0, items.len() as u8, 1, 1], ends.collect(), items.concat()].concat()
    };
    // Each part lies at a round offset. An operand from -107 to 107 is written as itself plus 139.
    let mut top = vec![50 + 139, 15, 60 + 139, 17];
    if is_cid_keyed {
        top = [&[139 + 1, 139 + 2, 139, 12, 30], &top[..], &[90 + 139, 12, 37, 100 + 139, 12, 36]].concat();
    } else {
        top.extend([139 + 2, 80 + 139, 18]);
    }
    let glyph: &[u8] = &[248, 136, 14];
    let parts = [
        (0, [&[1, 0, 4, 1], &index(&[b"S"])[..], &index(&[&top]), &[0, 0, 0, 0]].concat()),
        (50, vec![0, 0, 34, 0, 35]),
        (60, index(&[glyph; 3])),
        (80, vec![139, 20]),
        (90, vec![0; 4]),
        (100, index(&[&[139 + 2, 80 + 139, 18]])),
    ];
    let mut bytes = Vec::new();
    for (offset, part) in parts {
        bytes.resize(offset, 0);
        bytes.extend(part);
    }
    bytes
}

pub fn type_1() -> Vec<u8> {
    let mut private = b"dup /Private 8 dict dup begin /RD {string currentfile exch readstring pop} executeonly def \
        /ND {noaccess def} executeonly def /lenIV 4 def\n2 index /CharStrings 3 dict dup begin\n"
        .to_vec();
    for name in [".notdef", "A", "B"] {
        private.extend(
            [format!("/{name} 9 RD ").as_bytes(), &encrypted(4330, &[139, 248, 136, 13, 14]), b" ND\n"].concat(),
        );
    }
    private.extend(
        b"end end readonly put noaccess put dup /FontName get exch definefont pop mark currentfile closefile\n",
    );
    let public = "%!PS-AdobeFont-1.0: Sample\n9 dict begin\n/FontName /Sample def\n/FontType 1 def\n\
        /FontMatrix [0.001 0 0 0.001 0 0] readonly def\n/Encoding StandardEncoding def\ncurrentdict end\ncurrentfile eexec\n";
    [public.as_bytes(), &encrypted(55665, &private), "0".repeat(512).as_bytes(), b"\ncleartomark\n"].concat()
}

/// Adobe Type 1 Font Format, chapter 7.
fn encrypted(mut key: u16, plain: &[u8]) -> Vec<u8> {
    let mut cipher = Vec::new();
    for byte in [0; 4].iter().chain(plain) {
        let hidden = byte ^ (key >> 8) as u8;
        key = key.wrapping_add(hidden.into()).wrapping_mul(52845).wrapping_add(22719);
        cipher.push(hidden);
    }
    cipher
}

fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}
