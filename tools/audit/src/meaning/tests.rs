//! Shows that a change of meaning cannot pass.

use std::collections::BTreeSet;

use anchors::tables;

use super::{Key, Rules, all_keys, check, keys_of};

fn with(key: &Key, value: &str) -> Key {
    Key { value: value.to_owned(), ..key.clone() }
}

#[test]
fn any_two_differing_keys_of_a_table_swapped_are_found() {
    let (rules, mut swaps) = (Rules::read().unwrap(), 0);
    for (place, keys) in all_keys(&rules) {
        for (nth, a) in keys.iter().enumerate() {
            assert_eq!(a.fault(place, &rules), None);
            for b in keys[..nth].iter().filter(|b| b.name == a.name && b.value != a.value) {
                let fault = with(a, &b.value).fault(place, &rules).or_else(|| with(b, &a.value).fault(place, &rules));
                assert!(fault.is_some(), "{place}: {} of {} and {}", a.name, a.at, b.at);
                swaps += 1;
            }
        }
    }
    println!("{swaps} pairs of keys swapped and found");
    assert!(swaps > 20_000, "{swaps}");
}

/// The only changes that pass keep the meaning: all of a sheet's variants for none, a column's
/// depth spelt out, and a longer or shorter stem for a family.
#[test]
fn any_key_changed_to_a_value_from_another_place_is_found() {
    let rules = Rules::read().unwrap();
    let places = all_keys(&rules);
    let used: BTreeSet<_> =
        places.iter().flat_map(|(_, keys)| keys).map(|key| (key.name, key.value.as_str())).collect();
    let mut changes = 0;
    for (place, keys) in &places {
        let count = tables::by_id(place).map_or(0, |table| rules.variants_of(table.sheet().id).len());
        let means_all = |variants: &str| variants.is_empty() || variants.split('|').count() == count;
        for key in keys {
            for &(_, value) in used.iter().filter(|&&(name, value)| name == key.name && value != key.value) {
                let is_same = match key.name {
                    "variant" => means_all(value) && means_all(&key.value),
                    "name" => {
                        value.split(" h_").next() == key.value.split(" h_").next()
                            || keys.iter().all(|key| key.at != "column 2")
                    }
                    "family" => key.at.starts_with(value),
                    "aliases" => value.is_empty() || value.starts_with(&key.at),
                    _ => false,
                };
                let is_found = with(key, value).fault(place, &rules).is_some();
                assert!(is_found || is_same, "{place} {}: {} `{}` as `{value}`", key.at, key.name, key.value);
                changes += usize::from(is_found);
            }
        }
    }
    println!("{changes} keys changed and found");
    assert!(changes > 500_000, "{changes}");
}

#[test]
fn a_fault_names_the_place_and_both_values() {
    let (rules, table) = (Rules::read().unwrap(), &tables::HST_2013_STEEL_TENSION);
    let key = keys_of(table, &rules).into_iter().find(|key| (&*key.at, key.name) == ("274", "variant")).unwrap();
    let expected = "hst-2013/steel-tension 274: variant is `HST`, but the print gives `HST-R`";
    assert_eq!(with(&key, "HST").fault(table.id(), &rules).unwrap(), expected);
}

#[test]
fn an_exception_that_is_missing_stale_or_unexplained_fails() {
    let failures = |change: fn(&mut super::Exception)| {
        let mut rules = Rules::read().unwrap();
        change(rules.exceptions.iter_mut().find(|exception| exception.place == "hsa/cone-m6-m10").unwrap());
        check(&rules, Vec::new()).failures.join("\n")
    };
    let moved = failures(|exception| (exception.at, exception.value) = ("463".to_owned(), "h_ef".to_owned()));
    assert!(
        moved.contains("464: symbol is `N0_Rd,c`, but the print gives `N0_Rd,p`") && moved.contains("is stale"),
        "{moved}"
    );
    assert!(
        failures(|exception| exception.reason.clear())
            .contains("hsa/cone-m6-m10 464 names no such symbol, or has no reason")
    );
}
