; statement: lem:Rtsmall
; The exponent of R(mu) is at most 0, so R(mu) <= (1 - lambda)^-d in any dimension. distance = |X - mu|^2_P.
; Twin: lambda may be negative.
(set-logic QF_NRA)
(declare-const lam Real) (declare-const distance Real)

(define-fun given () Bool (and (< lam 1) (>= distance 0)))
(define-fun key () Bool (> lam 0))
(define-fun weakened () Bool (> lam (- 0.01)))
(define-fun claim () Bool (<= (* 0.5 (- distance (/ distance (* (- 1 lam) (- 1 lam))))) 0))

(assert (and given key (not claim)))
(check-sat)
