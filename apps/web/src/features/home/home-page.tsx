import { firstStepsMessages } from '@gearcheck/messages/screens/first-steps';
import { homeMessages } from '@gearcheck/messages/screens/home';
import { Button } from '@mantine/core';
import { useIsFetching } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { Loading } from '../../shared/loaded';
import { Page } from '../../shared/page';
import { useSession } from '../../shared/session';
import { Finder } from './finder';
import { FirstSteps } from './first-steps';
import classes from './home.module.css';
import { ManagerCards } from './manager-cards';
import { Drafts, DriftingSizes, DueGauges, OpenLots, Rework, WaitingFiles } from './shop-cards';
import { useWaiting } from './waiting-count';

export default function HomePage(): ReactNode {
  const t = useWords(homeMessages);
  const steps = useWords(firstStepsMessages);
  const { may } = useSession();
  const isNew = useWaiting().data?.hasLots === false;
  const isLoading = useIsFetching({ predicate: ({ state }) => state.data === undefined }) > 0;
  const onlyAdministers = !may('inspector', 'engineer', 'manager');
  const actions = !isNew && (
    <>
      {may('engineer') && (
        <Button component={Link} to="/parts/new" variant="default">
          {t('newPart')}
        </Button>
      )}
      {may('inspector') && (
        <Button component={Link} to="/lots?new">
          {t('openLot')}
        </Button>
      )}
    </>
  );
  return (
    <Page title={isNew ? steps('start') : t('title')} actions={actions}>
      {!isNew && <Finder autoFocus={may('inspector')} />}
      {(isNew || onlyAdministers) && <FirstSteps />}
      <div className={classes.cards}>
        {may('manager') && <ManagerCards />}
        {may('inspector') && (
          <>
            <OpenLots mine />
            <OpenLots mine={false} />
            <Rework />
          </>
        )}
        {may('engineer') && <Drafts />}
        {may('inspector', 'manager') && <WaitingFiles />}
        {!onlyAdministers && (
          <>
            <DriftingSizes />
            <DueGauges />
          </>
        )}
      </div>
      {!isNew && !onlyAdministers && (
        <div className={classes.nothing}>{isLoading ? <Loading /> : <Empty>{t('nothing')}</Empty>}</div>
      )}
    </Page>
  );
}
