//! A choice among a fastening's anchors.

use crate::MAX_ANCHORS;

/// One bit for each anchor. As an iterator it gives their numbers, from 0.
#[derive(Clone, Copy, PartialEq)]
pub struct Members(u16);

impl Members {
    pub const NONE: Self = Self(0);

    #[inline]
    pub const fn only(nth: usize) -> Self {
        Self(1_u16.wrapping_shl(nth as u32))
    }

    /// All of `count` anchors.
    #[inline]
    pub const fn all(count: usize) -> Self {
        Self(Self::only(count).0.wrapping_sub(1))
    }

    #[inline]
    pub const fn with(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    #[inline]
    pub const fn without(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub const fn is_single(self) -> bool {
        self.0.is_power_of_two()
    }

    #[inline]
    pub const fn size(self) -> u8 {
        self.0.count_ones() as u8
    }

    /// Those that are `wanted`.
    #[inline]
    pub fn such_that(self, wanted: impl Fn(usize) -> bool) -> Self {
        self.filter(|&nth| wanted(nth)).fold(Self::NONE, |found, nth| found.with(Self::only(nth)))
    }

    /// Whether any of them is `wanted`.
    #[inline]
    pub fn has(mut self, wanted: impl Fn(usize) -> bool) -> bool {
        self.any(wanted)
    }

    /// The one whose `key` is least.
    #[inline]
    pub fn least_by(self, key: impl Fn(usize) -> f32) -> Option<usize> {
        self.reduce(|least, nth| if key(nth) < key(least) { nth } else { least })
    }

    /// Their numbers, by rising `key`.
    pub fn rising_by(mut self, key: impl Fn(usize) -> f32) -> impl Iterator<Item = usize> {
        core::iter::from_fn(move || {
            let next = self.least_by(&key)?;
            self = self.without(Self::only(next));
            Some(next)
        })
    }

    /// The group itself, and then each of its anchors alone.
    pub fn together_and_alone(self) -> impl Iterator<Item = Self> {
        let several = if self.is_single() { Self::NONE } else { self };
        core::iter::once(self).chain(several.map(Self::only))
    }

    /// Takes out the first, and all that can be reached from it by steps between anchors that `touch`.
    pub fn take_group(&mut self, touch: impl Fn(usize, usize) -> bool) -> Option<Self> {
        let mut group = Self::only(self.next()?);
        let mut unexplored = group;
        while let Some(nth) = unexplored.next() {
            let neighbours = self.such_that(|other| touch(nth, other));
            *self = self.without(neighbours);
            group = group.with(neighbours);
            unexplored = unexplored.with(neighbours);
        }
        Some(group)
    }
}

impl Iterator for Members {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        if self.is_empty() {
            return None;
        }
        let first = self.0.trailing_zeros() as usize;
        self.0 &= self.0.wrapping_sub(1);
        Some(first)
    }
}

/// A value for each anchor. It answers any number, so that it cannot panic.
#[derive(Clone, Copy)]
pub struct PerAnchor<T>([T; MAX_ANCHORS]);

impl<T: Copy> PerAnchor<T> {
    #[inline]
    pub const fn filled(value: T) -> Self {
        Self([value; MAX_ANCHORS])
    }
}

impl<T> core::ops::Index<usize> for PerAnchor<T> {
    type Output = T;

    #[inline]
    fn index(&self, nth: usize) -> &T {
        &self.0[nth.min(MAX_ANCHORS - 1)]
    }
}

impl<T> core::ops::IndexMut<usize> for PerAnchor<T> {
    #[inline]
    fn index_mut(&mut self, nth: usize) -> &mut T {
        &mut self.0[nth.min(MAX_ANCHORS - 1)]
    }
}
