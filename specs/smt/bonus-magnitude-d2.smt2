; statement: lem:bonus
; As bonus-magnitude-d1, at d = 2, in coordinates where P = I, z = 0 and the mean is (mu, 0), with gamma divided out.
; far = |x|^2_S, and covered says that S is above P.
; Twin: the first case may start at F/25.
(set-logic QF_NRA)
(declare-const f Real) (declare-const threshold Real) (declare-const c Real) (declare-const mu Real)
(declare-const x1 Real) (declare-const x2 Real) (declare-const far Real)
(declare-const covered Bool)
(define-fun norm ((a Real) (b Real)) Real (+ (* a a) (* b b)))
(define-fun distance () Real (norm (- x1 mu) x2))
(define-fun takes () Bool (and (< c threshold) (or (not covered) (>= (norm mu 0) (/ f 3)))))

(define-fun given () Bool (and (> f 0) (>= c 0) (>= far 0) (=> covered (>= far (norm x1 x2))) (>= distance f)))
(define-fun key () Bool (= threshold (/ f 24)))
(define-fun weakened () Bool (<= (/ f 25) threshold (/ f 24)))
(define-fun claim () Bool (>= (+ c far (ite takes distance 0)) (/ f 24)))

(assert (and given key (not claim)))
(check-sat)
