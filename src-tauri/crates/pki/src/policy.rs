//! Whether a chain has a policy throughout, where an issuer demands one (RFC 5280 §6.1.3 to §6.1.5).
//!
//! Any policy will do for us, so the set of those that are still possible stands in for the RFC's tree.

use std::collections::BTreeSet;

use crate::certificate::Certificate;
use crate::oid;

const REQUIRE_EXPLICIT: u8 = 0x80;
const INHIBIT_MAPPING: u8 = 0x81;

/// The certificate whose demand for a policy is not met. `chain` has the leaf first.
pub(crate) fn objector(chain: &[Certificate]) -> Option<&Certificate> {
    let (top, below) = chain.split_last()?;
    let any = oid::ANY_POLICY.as_bytes();
    let mut possible = BTreeSet::from([any]);
    // How many further certificates each limit lets pass.
    let mut limits = Limits::of(top);
    let mut demander = limits.explicit.map(|_| top);
    for (index, certificate) in below.iter().enumerate().rev() {
        let counts = index == 0 || !certificate.is_self_issued();
        let may_use_any = limits.any != Some(0) || !counts;
        let own: BTreeSet<&[u8]> = certificate.policies().collect();
        let passes = |policy: &&[u8]| *policy != any && (possible.contains(any) || possible.contains(policy));
        let mut next: BTreeSet<&[u8]> = own.iter().copied().filter(passes).collect();
        if may_use_any && own.contains(any) {
            next.extend(&possible);
        }
        possible = if index == 0 { next } else { mapped(next, certificate, limits.mapping != Some(0)) };
        let stated = Limits::of(certificate);
        demander = demander.or(stated.explicit.map(|_| certificate));
        limits = if counts { limits.passed() } else { limits }.at_most(stated);
    }
    demander.filter(|_| limits.explicit == Some(0) && possible.is_empty())
}

#[derive(Clone, Copy)]
struct Limits {
    explicit: Option<usize>,
    mapping: Option<usize>,
    any: Option<usize>,
}

impl Limits {
    fn of(certificate: &Certificate) -> Self {
        let constraint = |tag: u8| certificate.members(oid::POLICY_CONSTRAINTS).find(|field| field.tag == tag);
        let [explicit, mapping, any] =
            [constraint(REQUIRE_EXPLICIT), constraint(INHIBIT_MAPPING), certificate.extension(oid::INHIBIT_ANY_POLICY)]
                .map(|count| count?.small_integer().ok());
        Self { explicit, mapping, any }
    }

    fn passed(self) -> Self {
        let less = |count: Option<usize>| count.map(|count| count.saturating_sub(1));
        Self { explicit: less(self.explicit), mapping: less(self.mapping), any: less(self.any) }
    }

    fn at_most(self, other: Self) -> Self {
        let least = |one: Option<usize>, other: Option<usize>| one.into_iter().chain(other).min();
        Self {
            explicit: least(self.explicit, other.explicit),
            mapping: least(self.mapping, other.mapping),
            any: least(self.any, other.any),
        }
    }
}

/// The policies that the certificates below `issuer` are expected to have.
fn mapped<'c>(policies: BTreeSet<&'c [u8]>, issuer: &'c Certificate, may_map: bool) -> BTreeSet<&'c [u8]> {
    let pair = |mapping: crate::ber::Value<'c>| Some((mapping.inner().ok()?.content, mapping.fields().nth(1)?.content));
    let mappings: Vec<_> = issuer.members(oid::POLICY_MAPPINGS).filter_map(pair).collect();
    let mut expected = policies.clone();
    expected.retain(|policy| !mappings.iter().any(|(from, _)| from == policy));
    let applies = |(from, to): &&(&[u8], &[u8])| may_map && policies.contains(from) && !oid::ANY_POLICY.is(to);
    expected.extend(mappings.iter().filter(applies).map(|(_, to)| *to));
    expected
}
