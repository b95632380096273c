; statement: lem:bonus
; As bonus-third-case-d1, at d = 2, in coordinates where P = I and z = 0. far = |y|^2_S, and S is above P.
; Twin: the mean need only be F/13 from z.
(set-logic QF_NRA)
(declare-const mu1 Real) (declare-const mu2 Real) (declare-const y1 Real) (declare-const y2 Real)
(declare-const far Real) (declare-const f Real) (declare-const c Real)
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))

(define-fun given () Bool (and (> f 0) (<= 0 c) (< c (/ f 24)) (>= far (norm y1 y2))))
(define-fun key () Bool (>= (norm mu1 mu2) (/ f 3)))
(define-fun weakened () Bool (>= (norm mu1 mu2) (/ f 13)))
(define-fun claim () Bool (>= (+ c far (norm (- y1 mu1) (- y2 mu2))) (/ f 24)))

(assert (and given key (not claim)))
(check-sat)
