//! The ways in which a certificate can fail.

use std::fmt;

/// Why a certificate proves nothing. It prints as the step and the condition that fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flaw {
    /// Counted from 0; `None` for the end of the chain.
    pub(in crate::proof) step: Option<usize>,
    pub(in crate::proof) condition: Condition,
}

impl Flaw {
    /// The step that fails, counted from 1; `None` if the fault is in the chain's last number.
    pub fn step(&self) -> Option<usize> {
        self.step.map(|index| index + 1)
    }
}

/// What must hold, in the order of checking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::proof) enum Condition {
    SIsPositive,
    SDividesOrder,
    RIsAsStated,
    RIsOdd,
    SIsEven,
    RExceedsS,
    BaseInRange,
    NIsCoprimeToSix,
    WIsWithinHasse,
    RExceedsCurveBound,
    TInRange,
    CurveInRange,
    EndIsWord,
    EndIsPrime,
    QIsNoSquare,
    DiscriminantIsNoSquare,
    CurveIsSmooth,
    ElementIsNotIdentity,
    ElementHasOrderR,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Condition::*;
        if let Some(step) = self.step() {
            write!(f, "step {step}: ")?;
        }
        f.write_str(match self.condition {
            SIsPositive => "S is not positive",
            SDividesOrder => "S does not divide the order of the group",
            RIsAsStated => "the next number is not the order divided by S",
            RIsOdd => "R, the order divided by S, is even",
            SIsEven => "S is odd",
            RExceedsS => "R is not above S",
            BaseInRange => "the base is out of range",
            NIsCoprimeToSix => "N is divisible by 2 or 3",
            WIsWithinHasse => "W^2 is not below 4N",
            RExceedsCurveBound => "R is not above (N^(1/4) + 1)^2",
            TInRange => "T is out of range",
            CurveInRange => "J, A or B is out of range",
            EndIsWord => "the chain ends in a number that is not below 2^64",
            EndIsPrime => "the chain ends in a number that is not prime",
            QIsNoSquare => "the Jacobi symbol of Q is not -1",
            DiscriminantIsNoSquare => "the Jacobi symbol of P^2 - 4Q is not -1",
            CurveIsSmooth => "the curve is singular modulo a factor of N",
            ElementIsNotIdentity => "the element's order divides S modulo a factor of N",
            ElementHasOrderR => "the element's order does not divide S*R",
        })
    }
}
