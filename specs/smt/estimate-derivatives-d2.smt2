; statement: lem:unbiased
; As estimate-derivatives-d1, at d = 2, along any direction h. r is r(z), so that r(z + t h) = r - t lambda k h.
; Twin: the Hessian may lose its factor lambda.
(set-logic QF_NRA)
(declare-const lam Real) (declare-const k Real) (declare-const factor Real) (declare-const y Real)
(declare-const ratio Real) (declare-const p11 Real) (declare-const p12 Real) (declare-const p22 Real)
(declare-const r1 Real) (declare-const r2 Real) (declare-const h1 Real) (declare-const h2 Real)
(declare-const t Real)
(define-fun form ((a1 Real) (a2 Real) (b1 Real) (b2 Real)) Real
  (+ (* p11 a1 b1) (* p12 (+ (* a1 b2) (* a2 b1))) (* p22 a2 b2)))
(define-fun exponent ((s Real)) Real
  (let ((a1 (- r1 (* s lam k h1))) (a2 (- r2 (* s lam k h2)))) (* (- 0.5) (form a1 a2 a1 a2))))
(define-fun first () Real (* 0.5 (- (exponent 1) (exponent (- 1)))))
(define-fun second () Real (+ (exponent 1) (exponent (- 1)) (* (- 2) (exponent 0))))
(define-fun gradient () Real (* y ratio k (form h1 h2 r1 r2)))
(define-fun hessian () Real
  (* factor y ratio k k (- (* (form h1 h2 r1 r2) (form h1 h2 r1 r2)) (form h1 h2 h1 h2))))

(define-fun given () Bool (and (< 0 lam 1) (= (* k (- 1 lam)) 1) (> p11 0) (> (* p11 p22) (* p12 p12)) (> ratio 0)))
(define-fun key () Bool (= factor lam))
(define-fun weakened () Bool (or key (= factor 1)))
(define-fun claim () Bool (and (= (exponent t) (+ (exponent 0) (* first t) (* 0.5 second t t)))
  (= (* y ratio first) (* lam gradient))
  (= (* y ratio (+ (* first first) second)) (* lam hessian))))

(assert (and given key (not claim)))
(check-sat)
