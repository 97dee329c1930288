//! Shows that a change of meaning cannot pass.

use std::collections::BTreeSet;

use anchors::tables;

use super::{Exception, Key, Place, Rules, check, places, table_keys};

/// What is wrong with the key once it has this value.
fn fault_with(key: &Key, value: &str, place: &str, rules: &Rules) -> Option<String> {
    Key { value: value.to_owned(), ..key.clone() }.fault(place, &rules.exceptions)
}

#[test]
fn any_two_differing_keys_of_a_table_swapped_are_found() {
    let rules = Rules::read().unwrap();
    let mut swaps = 0;
    for Place { name: place, keys } in places(&rules) {
        for (index, key) in keys.iter().enumerate() {
            assert_eq!(key.fault(place, &rules.exceptions), None);
            for other in keys[..index].iter().filter(|other| other.name == key.name && other.value != key.value) {
                let is_found = fault_with(key, &other.value, place, &rules).is_some()
                    || fault_with(other, &key.value, place, &rules).is_some();
                assert!(is_found, "{place}: {} of {} and {}", key.name, key.at, other.at);
                swaps += 1;
            }
        }
    }
    println!("{swaps} pairs of keys swapped and found");
    assert!(swaps > 20_000, "{swaps}");
}

#[test]
fn any_key_changed_to_a_value_from_another_place_is_found() {
    let rules = Rules::read().unwrap();
    let places = places(&rules);
    let all_keys = places.iter().flat_map(|place| &place.keys);
    let names_and_values: BTreeSet<_> = all_keys.map(|key| (key.name, key.value.as_str())).collect();
    let mut changes = 0;
    for place in &places {
        for key in &place.keys {
            for &(name, value) in &names_and_values {
                if name != key.name || value == key.value {
                    continue;
                }
                if fault_with(key, value, place.name, &rules).is_some() {
                    changes += 1;
                } else {
                    let is_harmless = keeps_meaning(key, value, place, &rules);
                    assert!(is_harmless, "{} {}: {name} `{}` as `{value}`", place.name, key.at, key.value);
                }
            }
        }
    }
    println!("{changes} keys changed and found");
    assert!(changes > 500_000, "{changes}");
}

/// Whether the key would mean the same with this value. Only such changes may pass.
fn keeps_meaning(key: &Key, value: &str, place: &Place, rules: &Rules) -> bool {
    match key.name {
        // All of a sheet's variants for none.
        "variant" => {
            let count = rules.variants_of(tables::by_id(place.name).unwrap().sheet().id).len();
            let means_all = |variants: &str| variants.is_empty() || variants.split('|').count() == count;
            means_all(value) && means_all(&key.value)
        }
        // A column's depth spelt out, or another name for a lone column.
        "name" => {
            let differs_in_depth_only = value.split(" h_").next() == key.value.split(" h_").next();
            let is_only_column = place.keys.iter().all(|key| key.at != "column 2");
            differs_in_depth_only || is_only_column
        }
        // A longer or shorter stem.
        "family" => key.at.starts_with(value),
        // No other name, or one that starts with the variant's own.
        "aliases" => value.is_empty() || value.starts_with(&key.at),
        _ => false,
    }
}

#[test]
fn a_fault_names_the_place_and_both_values() {
    let rules = Rules::read().unwrap();
    let table = &tables::HST_2013_STEEL_TENSION;
    let keys = table_keys::of(table, &rules);
    let key = keys.iter().find(|key| key.at == "274" && key.name == "variant").unwrap();
    let expected = "hst-2013/steel-tension 274: variant is `HST`, but the print gives `HST-R`";
    assert_eq!(fault_with(key, "HST", table.id(), &rules).unwrap(), expected);
}

#[test]
fn an_exception_that_is_missing_stale_or_unexplained_fails() {
    let failures = |change: fn(&mut Exception)| {
        let mut rules = Rules::read().unwrap();
        change(rules.exceptions.iter_mut().find(|exception| exception.place == "hsa/cone-m6-m10").unwrap());
        check(&rules, Vec::new()).failures.join("\n")
    };

    let moved = failures(|exception| {
        exception.at = "463".to_owned();
        exception.value = "h_ef".to_owned();
    });
    assert!(moved.contains("464: symbol is `N0_Rd,c`, but the print gives `N0_Rd,p`"), "{moved}");
    assert!(moved.contains("is stale"), "{moved}");

    let unexplained = failures(|exception| exception.reason.clear());
    assert!(unexplained.contains("hsa/cone-m6-m10 464 names no such symbol, or has no reason"), "{unexplained}");
}
