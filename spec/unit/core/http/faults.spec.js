const { faults, passes, SLOW, SHOWN } = require('../../helpers/faults');
const { expectSameAsBare, inBothOrders } = require('../../helpers/oracle');
const { minor } = require('../../helpers/versions');

describe('under a fault', () => {
  inBothOrders((order) => {
    Object.entries(faults).forEach(([name, { neighbour = passes, play, changes }]) => {
      it(`stays right through ${name}`, () => {
        const ours = expectSameAsBare(
          { interceptors: order(neighbour) },
          play || ((app) => app.send(SLOW)),
        );
        expect(ours.changes).toEqual(changes);
      });
    });

    it('lets AngularJS report a failed request with no handler, once', () => {
      const { app } = expectSameAsBare({ interceptors: order(passes) }, ({ $http }) => {
        $http.get(`${SLOW}&status=500`);
      });
      expect(app.errors.length).toBe(minor >= 6 ? 1 : 0);
    });
  });

  ['before', 'modules'].forEach((place) => {
    describe(`with angular-http-auth loaded ${place === 'before' ? 'before' : 'after'} us`, () => {
      const parkThen = (action) =>
        expectSameAsBare({ [place]: ['http-auth-interceptor'] }, (app) => {
          app.at(5000, () => action(app.get('authService')));
          return app.send(`${SLOW}&status=401&times=1`);
        });

      it('hides while a 401 is parked, and counts the replay anew', () => {
        const { changes, result } = parkThen((auth) => auth.loginConfirmed());
        expect(changes).toEqual([200, 1000, 5200, 6000]);
        expect(result.value.status).toBe(200);
      });

      it('stays hidden when the login is cancelled and the request never settles', () => {
        expect(parkThen((auth) => auth.loginCancelled()).changes).toEqual(SHOWN);
      });
    });
  });
});
