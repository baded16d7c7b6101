//! Checks ECDSA signatures on brainpoolP512r1 (RFC 5639 §3.7), for which there is no crate.
//!
//! All values are public, so nothing here needs to take constant time.

use crypto_bigint::modular::ConstMontyForm;
use crypto_bigint::{U512, const_monty_params};

use crate::ber;
use crate::error::{Error, Result};

const PRIME: &str = "aadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca70330871\
                     7d4d9b009bc66842aecda12ae6a380e62881ff2f2d82c68528aa6056583a48f3";
const ORDER: &str = "aadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca70330870\
                     553e5c414ca92619418661197fac10471db1d381085ddaddb58796829ca90069";
const A: Element = element(
    "7830a3318b603b89e2327145ac234cc594cbdd8d3df91610a83441caea9863bc\
     2ded5d5aa8253aa10a2ef1c98b9ac8b57f1117a72bf2c7b9e7c1ac4d77fc94ca",
);
const B: Element = element(
    "3df91610a83441caea9863bc2ded5d5aa8253aa10a2ef1c98b9ac8b57f1117a7\
     2bf2c7b9e7c1ac4d77fc94cadc083e67984050b75ebae5dd2809bd638016f723",
);
const GENERATOR: Point = (
    element(
        "81aee4bdd82ed9645a21322e9c4c6a9385ed9f70b5d916c1b43b62eef4d0098e\
         ff3b1f78e2d0d48d50d1687b93b97d5f7c6d5047406a5e688b352209bcb9f822",
    ),
    element(
        "7dde385d566332ecc0eabfa9cf7822fdf209f70024a57b1aa000c55b881f8111\
         b2dcde494a5f485e5bca4bd88a2763aed1ca2b2fa8f0540678cd1e0f3ad80892",
    ),
);
const BYTES: usize = 64;

const_monty_params!(Prime, U512, PRIME, "The field's modulus");
const_monty_params!(Order, U512, ORDER, "The number of points");

type Element = ConstMontyForm<Prime, { U512::LIMBS }>;
type Scalar = ConstMontyForm<Order, { U512::LIMBS }>;
/// In affine coordinates. Where it is optional, none is the point at infinity.
type Point = (Element, Element);

/// SEC 1 §4.1.4. `signature` is in DER, or the two numbers one after the other.
pub(crate) fn verify(key: &[u8], digest: &[u8], signature: &[u8]) -> Result<bool> {
    let key = read_key(key).ok_or(Error::Malformed("key"))?;
    let Some((r, s)) = read_signature(signature) else { return Ok(false) };
    let Some(inverse) = Scalar::new(&s).invert_vartime().into_option() else { return Ok(false) };
    let digest = number(&digest[..digest.len().min(BYTES)]).unwrap_or_default();
    let [of_generator, of_key] = [digest, r].map(|factor| (Scalar::new(&factor) * inverse).retrieve());
    let mut sum = None;
    for bit in (0..U512::BITS).rev() {
        sum = add(sum, sum);
        for (factor, point) in [(&of_generator, GENERATOR), (&of_key, key)] {
            if factor.bit_vartime(bit) {
                sum = add(sum, Some(point));
            }
        }
    }
    Ok(sum.is_some_and(|(x, _)| Scalar::new(&x.retrieve()).retrieve() == r))
}

fn add(one: Option<Point>, other: Option<Point>) -> Option<Point> {
    let (Some((x1, y1)), Some((x2, y2))) = (one, other) else { return one.or(other) };
    let (rise, run) = if (x1, y1) == (x2, y2) { (x1 * (x1 + x1 + x1) + A, y1 + y1) } else { (y2 - y1, x2 - x1) };
    // A vertical line meets no third point.
    let slope = rise * run.invert_vartime().into_option()?;
    let x = slope * slope - x1 - x2;
    Some((x, slope * (x1 - x) - y1))
}

/// An uncompressed point that lies on the curve.
fn read_key(key: &[u8]) -> Option<Point> {
    let (x, y) = key.strip_prefix(&[4]).filter(|both| both.len() == 2 * BYTES)?.split_at(BYTES);
    let coordinate = |bytes| number(bytes).filter(|value| *value < U512::from_be_hex(PRIME));
    let (x, y) = (Element::new(&coordinate(x)?), Element::new(&coordinate(y)?));
    (y * y == (x * x + A) * x + B).then_some((x, y))
}

fn read_signature(signature: &[u8]) -> Option<(U512, U512)> {
    let (r, s) = if signature.len() == 2 * BYTES {
        signature.split_at(BYTES)
    } else {
        let mut fields = ber::sequence(signature).ok()?;
        (fields.optional(ber::INTEGER)?.magnitude(), fields.optional(ber::INTEGER)?.magnitude())
    };
    let scalar = |bytes| number(bytes).filter(|value| (U512::ONE..U512::from_be_hex(ORDER)).contains(value));
    scalar(r).zip(scalar(s))
}

fn number(bytes: &[u8]) -> Option<U512> {
    Some(U512::from_be_slice(&[&vec![0; BYTES.checked_sub(bytes.len())?], bytes].concat()))
}

const fn element(hex: &str) -> Element {
    Element::new(&U512::from_be_hex(hex))
}
