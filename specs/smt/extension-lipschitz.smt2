; statement: lem:lip
; Lemma 22 in any dimension d, in squares. The slope of f is g + k theta, with k = l - <g, z> + 2/eps at the action z.
; ng, nz, ntheta are the norms, and gz, gtheta the inner products, which obey Cauchy-Schwarz.
; The loss's supporting plane is at most 1 at z + eps g / |g|, which is in K.
; Twin: the slope of the overshoot may reach 3.
(set-logic QF_NRA)
(declare-const d Real) (declare-const eps Real) (declare-const l Real) (declare-const ng Real)
(declare-const nz Real) (declare-const ntheta Real) (declare-const gz Real) (declare-const gtheta Real)
(define-fun k () Real (+ (- l gz) (/ 2 eps)))
(define-fun slope-squared () Real (+ (* ng ng) (* 2 k gtheta) (* k k ntheta ntheta)))

(define-fun given () Bool (and (>= d 1) (< 0 eps 0.5) (<= 0 l 1) (>= ng 0) (<= (+ l (* eps ng)) 1)
  (<= 0 nz (* 2 (+ d 1))) (>= ntheta 0)
  (<= (- (* ng nz)) gz (* ng nz)) (<= (- (* ng ntheta)) gtheta (* ng ntheta))))
(define-fun key () Bool (<= ntheta 2))
(define-fun weakened () Bool (<= ntheta 3))
(define-fun claim () Bool (<= (* eps eps slope-squared) (* 225 d d)))

(assert (and given key (not claim)))
(check-sat)
