//! Two steps of work side by side: one fills batches, and the other takes them in the same order.

use std::{
    panic,
    sync::mpsc::{self, TrySendError},
    thread,
};

/// So many go round, which bounds how far filling runs ahead.
const BATCHES: usize = 6;
/// With so many waiting to be taken, filling has time to spare.
const WAITING: usize = BATCHES - 2;

/// `fill` replaces a batch's content, and returns whether there may be more. What it has put in
/// before an error is still taken. It runs on a thread of its own, where there is a core for one.
/// While it is ahead, that thread also runs `help`, which does a part of `take`'s work on a batch.
pub fn relay<B: Default + Send>(
    mut fill: impl FnMut(&mut B) -> anyhow::Result<bool> + Send,
    help: impl Fn(&mut B) + Sync,
    mut take: impl FnMut(&mut B) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let mut batch = B::default();
    for nth in 0.. {
        // Most files end with their first batch.
        if nth == 1
            && let Some(outcome) = side_by_side(&mut fill, &help, &mut take)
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
    help: &(impl Fn(&mut B) + Sync),
    take: &mut impl FnMut(&mut B) -> anyhow::Result<()>,
) -> Option<anyhow::Result<()>> {
    thread::available_parallelism().ok().filter(|cores| cores.get() > 1)?;
    thread::scope(|scope| {
        let ((give_full, full), (give_back, taken)) = (mpsc::sync_channel(WAITING), mpsc::sync_channel(BATCHES));
        let filling = move || {
            for mut batch in std::iter::repeat_with(B::default).take(BATCHES).chain(taken) {
                let has_more = fill(&mut batch);
                let is_sent = match give_full.try_send(batch) {
                    Err(TrySendError::Full(mut batch)) => {
                        help(&mut batch);
                        give_full.send(batch).is_ok()
                    }
                    sent => sent.is_ok(),
                };
                if !is_sent || !has_more? {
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
        let error = relay(fill, |_| (), take).err().map(|error| error.to_string());
        (taken, error)
    }

    #[test]
    fn every_batch_is_taken_once_and_in_order() {
        for last in [1, 2, 5, 6, 1000] {
            assert_eq!(count(last, 0, 0), ((1..=last).collect(), None));
        }
    }

    #[test]
    fn filling_helps_when_it_is_ahead_and_the_order_stays() {
        let (mut next, mut taken) = (0, Vec::new());
        let fill = |batch: &mut (u32, u32)| {
            next += 1;
            *batch = (next, 0);
            Ok(next < 200)
        };
        let take = |&mut batch: &mut (u32, u32)| {
            thread::sleep(std::time::Duration::from_millis(1));
            taken.push(batch);
            Ok(())
        };
        relay(fill, |(_, helped)| *helped += 1, take).unwrap();
        assert!(taken.iter().map(|&(nth, _)| nth).eq(1..=200));
        let has_second_core = thread::available_parallelism().unwrap().get() > 1;
        assert_eq!(taken.iter().map(|&(_, helped)| helped).max(), Some(u32::from(has_second_core)));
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
