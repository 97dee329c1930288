//! Two steps of work side by side: one fills batches, and the other takes them in the same order.

use std::{panic, sync::mpsc, thread};

/// So many go round, which bounds how far filling runs ahead.
const BATCHES: usize = 4;

/// `fill` replaces a batch's content, and returns whether there may be more. What it has put in
/// before an error is still taken. It runs on a thread of its own, where there is a core for one.
pub fn relay<B: Default + Send>(
    mut fill: impl FnMut(&mut B) -> anyhow::Result<bool> + Send,
    mut take: impl FnMut(&mut B) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let mut batch = B::default();
    for nth in 0.. {
        // Most files end with their first batch.
        if nth == 1
            && let Some(outcome) = side_by_side(&mut fill, &mut take)
        {
            return outcome;
        }
        let has_more = fill(&mut batch);
        take(&mut batch)?;
        if !has_more? {
            break;
        }
    }
    Ok(())
}

/// It does nothing and returns `None` if no second thread is to be had.
fn side_by_side<B: Default + Send>(
    fill: &mut (impl FnMut(&mut B) -> anyhow::Result<bool> + Send),
    take: &mut impl FnMut(&mut B) -> anyhow::Result<()>,
) -> Option<anyhow::Result<()>> {
    thread::available_parallelism().ok().filter(|cores| cores.get() > 1)?;
    thread::scope(|scope| {
        let ((give_full, full), (give_back, taken)) = (mpsc::sync_channel(BATCHES), mpsc::sync_channel(BATCHES));
        let filling = move || {
            for mut batch in std::iter::repeat_with(B::default).take(BATCHES).chain(taken) {
                let has_more = fill(&mut batch);
                if give_full.send(batch).is_err() || !has_more? {
                    break;
                }
            }
            Ok(())
        };
        let filler = thread::Builder::new().spawn_scoped(scope, filling).ok()?;
        // The filler may have finished, and then wants no batch back.
        let outcome =
            full.into_iter().try_for_each(move |mut batch| take(&mut batch).map(|()| drop(give_back.send(batch))));
        Some(outcome.and(filler.join().unwrap_or_else(|cause| panic::resume_unwind(cause))))
    })
}

#[cfg(test)]
mod tests {
    use anyhow::ensure;

    use super::*;

    /// Relays the numbers from 1 to `last`, unless filling or taking one of them fails.
    fn count(last: u32, unfilled: u32, untaken: u32) -> (Vec<u32>, Option<String>) {
        let (mut next, mut taken) = (0, Vec::new());
        let fill = |batch: &mut u32| {
            next += 1;
            *batch = next;
            ensure!(next != unfilled, "filling {next}");
            Ok(next < last)
        };
        let take = |&mut batch: &mut u32| {
            taken.push(batch);
            ensure!(batch != untaken, "taking {batch}");
            Ok(())
        };
        let error = relay(fill, take).err().map(|error| error.to_string());
        (taken, error)
    }

    #[test]
    fn every_batch_is_taken_once_and_in_order() {
        for last in [1, 2, 5, 6, 1000] {
            assert_eq!(count(last, 0, 0), ((1..=last).collect(), None));
        }
    }

    #[test]
    fn the_first_error_ends_both_steps() {
        for at in [1, 2, 100] {
            let until = || (1..=at).collect::<Vec<_>>();
            assert_eq!(count(u32::MAX, at, 0), (until(), Some(format!("filling {at}"))));
            assert_eq!(count(u32::MAX, 0, at), (until(), Some(format!("taking {at}"))));
            assert_eq!(count(u32::MAX, at + 1, at), (until(), Some(format!("taking {at}"))));
        }
    }
}
