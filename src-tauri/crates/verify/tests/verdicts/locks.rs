//! What a signer can forbid and allow: DocMDP, FieldMDP and field locks.

use crate::lab::{Cast, Paper, Signing, Step, look};

const FILLED: &str = "valid filled-after-signature";
const FORBIDDEN: &str = "invalid change-forbidden";
const LOCKED: &str = "invalid locked-field-changed";
const UNSURE: &str = "indeterminate annotated-after-signature";

#[test]
fn a_certification_allows_as_much_as_its_level() {
    let cast = Cast::new();
    let changes: [(Step, [&str; 4]); 8] = [
        (&|paper| paper.store(&[], &[], &[&cast.ca]).save(), ["valid"; 4]),
        (&|paper| paper.sign(Signing::document_timestamp(&cast.unit, 0.0)), ["valid"; 4]),
        (&|paper| paper.sign(cast.by(&cast.party)), ["valid", FORBIDDEN, "valid", "valid"]),
        (&|paper| paper.fill(10, "5").save(), [UNSURE, FORBIDDEN, FILLED, FILLED]),
        (
            &|paper| paper.edit(10, "/V()", "/V(5)").set(11, look("5")).sign(cast.by(&cast.party)),
            [UNSURE, FORBIDDEN, FILLED, FILLED],
        ),
        (&|paper| paper.annotate().save(), [UNSURE, FORBIDDEN, FORBIDDEN, UNSURE]),
        (
            &|paper| paper.edit(10, "600 260 630", "700 260 730").fill(10, "9").save(),
            [UNSURE, FORBIDDEN, FORBIDDEN, FORBIDDEN],
        ),
        (&|paper| paper.widget("/FT/Tx/T(New)/Rect[60 700 260 730]").save(), [UNSURE, FORBIDDEN, FORBIDDEN, FORBIDDEN]),
    ];
    for (index, (change, expected)) in changes.into_iter().enumerate() {
        let levels = [0, 1, 2, 3]
            .map(|level| if level == 0 { cast.by(&cast.notary) } else { cast.by(&cast.notary).certifying(level) });
        assert_eq!(levels.map(|first| cast.told(&change(Paper::new().sign(first)))), expected, "{index}");
    }
}

#[test]
fn a_lock_holds_for_its_fields_whether_the_signature_or_the_field_has_it() {
    let cast = Cast::new();
    for (lock, expected) in [
        ("/Action/Include/Fields[(Price)]", [LOCKED, FILLED, "valid", "valid"]),
        ("/Action/Exclude/Fields[(Price)]", [FILLED, LOCKED, "valid", LOCKED]),
        ("/Action/All", [LOCKED, LOCKED, "valid", LOCKED]),
        ("/Action/Include/Fields[]/P 1", [FORBIDDEN; 4]),
    ] {
        for signing in [
            cast.by(&cast.notary).transforming("FieldMDP", lock),
            cast.by(&cast.notary).with_widget(&format!("/Lock<<{lock}>>")),
        ] {
            let paper = Paper::new().sign(signing);
            let changed = [
                paper.clone().fill(10, "5").save(),
                paper.clone().fill(12, "Sample").save(),
                paper.clone().sign(cast.by(&cast.party)),
                paper.set(90, look("Sample")).sign(cast.by(&cast.party).shown(90, 100)),
            ];
            assert_eq!(changed.map(|paper| cast.told(&paper)), expected, "{lock}");
        }
    }
}

#[test]
fn a_lock_cannot_be_got_round() {
    let cast = Cast::new();
    let locking = || cast.by(&cast.notary).with_widget("/Lock<</Action/Include/Fields[(Price)]>>");
    let signed = Paper::new().sign(locking());
    let field = signed.last.0;
    assert_eq!(cast.told(&signed.clone().edit(3, "10 0 R", "").save()), LOCKED);
    assert_eq!(cast.told(&signed.clone().set(11, look("9")).save()), LOCKED);
    assert_eq!(cast.told(&signed.clone().edit(10, "(Price)", "(Prize)").fill(10, "9").save()), LOCKED);
    assert_eq!(cast.told(&signed.clone().widget("/FT/Tx/T(Price)/V(9)/Rect[0 0 0 0]").save()), LOCKED);
    assert_eq!(
        cast.told(&signed.edit(field, "[(Price)]", "[]").fill(10, "9").save()),
        "invalid changed-after-signature"
    );
    // A read-only field may be left for a program to fill in, but its value is not there to be replaced.
    for (value, expected) in [("", FILLED), ("1", UNSURE)] {
        let certified = Paper::new().fill(10, value).with(10, "/Ff 1").sign(cast.by(&cast.notary).certifying(2));
        assert_eq!(cast.told(&certified.fill(10, "9").save()), expected);
    }
    let grouped = Paper::new().sign(locking()).set(18, "<</T(Group)/Kids[10 0 R]>>").edit(6, "[10", "[18 0 R 10");
    assert_eq!(cast.told(&grouped.sign(Signing::document_timestamp(&cast.unit, 0.0)).fill(10, "9").save()), LOCKED);
    // Once viewers no longer redraw, each field shows its stored appearance.
    for (signing, expected) in [(locking(), LOCKED), (cast.by(&cast.notary).certifying(2), FILLED)] {
        let redrawn = Paper::new().with(6, "/NeedAppearances true").sign(signing);
        assert_eq!(cast.told(&redrawn.edit(6, "true", "false").save()), expected);
    }
    // A later signer's lock holds although the first has allowed entries.
    let twice = Paper::new().sign(cast.by(&cast.party).certifying(2)).sign(locking());
    assert_eq!(cast.told(&twice.fill(10, "9").save()), LOCKED);
}
