; statement: lem:unbiased
; The formulas for the derivatives of s-hat = Y (1 + (R - 1)/lambda), at d = 1. Here k = 1/(1 - lambda).
; log R(z + t) is a quadratic in t with derivatives first and second at 0, so R' = R first and R'' = R (first^2 + second).
; Twin: the Hessian may lose its factor lambda.
(set-logic QF_NRA)
(declare-const lam Real) (declare-const k Real) (declare-const factor Real) (declare-const y Real)
(declare-const ratio Real) (declare-const p Real) (declare-const x Real) (declare-const mu Real)
(declare-const z Real) (declare-const t Real)
(define-fun r ((s Real)) Real (- (* k (- x (* lam (+ z s)))) mu))
(define-fun exponent ((s Real)) Real (* (- 0.5) p (r s) (r s)))
(define-fun first () Real (* 0.5 (- (exponent 1) (exponent (- 1)))))
(define-fun second () Real (+ (exponent 1) (exponent (- 1)) (* (- 2) (exponent 0))))
(define-fun gradient () Real (* y ratio k p (r 0)))
(define-fun hessian () Real (* factor y ratio k k (- (* p (r 0) (r 0) p) p)))

(define-fun given () Bool (and (< 0 lam 1) (= (* k (- 1 lam)) 1) (> p 0) (> ratio 0)))
(define-fun key () Bool (= factor lam))
(define-fun weakened () Bool (or key (= factor 1)))
(define-fun claim () Bool (and (= (exponent t) (+ (exponent 0) (* first t) (* 0.5 second t t)))
  (= (* y ratio first) (* lam gradient))
  (= (* y ratio (+ (* first first) second)) (* lam hessian))))

(assert (and given key (not claim)))
(check-sat)
