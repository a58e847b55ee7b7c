import type { PropsWithChildren, ReactNode } from 'react';
import classes from './page.module.css';

interface PageProps extends PropsWithChildren {
  title: string;
  subtitle?: ReactNode;
  actions?: ReactNode;
  /** All that is typed on it survives a reload, so a new release need not wait. */
  kept?: boolean;
}

const Actions = ({ children }: PropsWithChildren): ReactNode => (
  <div className={`${classes.actions} no-print`}>{children}</div>
);

export function Page({ title, subtitle, actions, kept, children }: PageProps): ReactNode {
  return (
    <div className={classes.page} data-kept={kept || undefined}>
      <title>{`${title} · Gearcheck`}</title>
      <div className={classes.head}>
        <div className={classes.titles}>
          <h1>{title}</h1>
          {subtitle && <div className={classes.subtitle}>{subtitle}</div>}
        </div>
        <Actions>{actions}</Actions>
      </div>
      {children}
    </div>
  );
}

/** A titled card of a page. */
export function Section({ title, actions, children }: Omit<PageProps, 'subtitle' | 'kept'>): ReactNode {
  return (
    <section className={classes.section}>
      <div className={classes.head}>
        <h2>{title}</h2>
        <Actions>{actions}</Actions>
      </div>
      {children}
    </section>
  );
}
