; statement: lem:bonus
; In all four cases the bonuses sum to at most -gamma F/24 outside the focus ellipsoid. d = 1.
; Twin: the first case may start at F/25.
(set-logic QF_NRA)
(declare-const f Real) (declare-const threshold Real) (declare-const c Real) (declare-const s Real)
(declare-const p Real) (declare-const z Real) (declare-const mu Real) (declare-const x Real)
(declare-const gamma Real)
(define-fun square ((y Real)) Real (* y y))
(define-fun takes () Bool (and (< c threshold) (or (> p s) (>= (* p (square (- mu z))) (/ f 3)))))
(define-fun total () Real (+ c (* s (square (- x z))) (ite takes (* p (square (- x mu))) 0)))

(define-fun given () Bool (and (> f 0) (> gamma 0) (>= c 0) (>= s 0) (> p 0) (>= (* p (square (- x mu))) f)))
(define-fun key () Bool (= threshold (/ f 24)))
(define-fun weakened () Bool (<= (/ f 25) threshold (/ f 24)))
(define-fun claim () Bool (<= (- (* gamma total)) (- (/ (* gamma f) 24))))

(assert (and given key (not claim)))
(check-sat)
