// Images that run as another user than root, so that a package install on top of them needs `USER root` first.
// Sources: each image's Dockerfile or documentation. Written on 2026-12-21, when only a few rows were compared with them.
import { asNamed, type Family, mayBeOlderThan } from './family';

/** `since` is the first version that no longer ran as root. */
function runsAs(user: string, name: RegExp, since = '0'): Family {
  return {
    name,
    releases: asNamed,
    adds: (tag) => [{ isOpen: true, user: since !== '0' && mayBeOlderThan(tag, since) ? undefined : user }],
  };
}

export const NON_ROOT: readonly Family[] = [
  runsAs('jenkins', /^jenkins(\/(jenkins|agent|inbound-agent))?$/),
  runsAs('haproxy', /^haproxy$/, '2.4'),
  runsAs('memcache', /^memcached$/, '1.5'),
  runsAs('solr', /^solr$/),
  runsAs('odoo', /^odoo$/),
  runsAs('kong', /^kong$/, '2.1'),
  runsAs('sonarqube', /^sonarqube$/, '9.9'),
  runsAs('1000', /^(docker\.elastic\.co\/elasticsearch\/)?elasticsearch$/, '8'),
  runsAs('1000', /^(docker\.elastic\.co\/\w+\/)?(kibana|logstash)$/, '7'),
  runsAs('1000', /^opensearchproject\/opensearch(-dashboards)?$/),
  runsAs('472', /^grafana\/grafana(-oss|-enterprise)?$/, '5.1'),
  runsAs('nobody', /^(prom|quay\.io\/prometheus)\/(prometheus|alertmanager)$/, '2'),
  runsAs('1000', /^(quay\.io\/)?keycloak\/keycloak$/),
  runsAs('jboss', /^(jboss\/(wildfly|keycloak|base|base-jdk)|quay\.io\/wildfly\/wildfly)$/),
  runsAs('1000', /^(quay\.io\/)?jupyter\/[\w-]+-notebook$/),
  runsAs('50000', /^apache\/airflow$/),
  runsAs('superset', /^apache\/superset$/),
  runsAs('mambauser', /^(ghcr\.io\/mamba-org|mambaorg)\/micromamba$/, '0.20'),
  runsAs('mssql', /^mcr\.microsoft\.com\/mssql\/server$/, '2019'),
  runsAs('1200', /^selenium\/(standalone|node)-[\w-]+$/),
  runsAs('node', /^(docker\.n8n\.io\/)?n8nio\/n8n$/, '1'),
  runsAs('circleci', /^cimg\/(node|python|go|ruby|openjdk|php|rust)$/),
  runsAs('gitpod', /^gitpod\/workspace-(full|base)$/),
  runsAs('runner', /^ghcr\.io\/actions\/actions-runner$/),
  runsAs(
    '1001',
    /^bitnami(legacy)?\/(postgresql|mysql|mariadb|mongodb|redis|kafka|nginx|keycloak|kubectl|rabbitmq|spark)$/,
  ),
  runsAs(
    '1001',
    /^registry\.(access\.redhat\.com|redhat\.io)\/ubi\d+\/(nodejs|python|ruby|php|nginx|httpd|go-toolset)[\w-]*$/,
  ),
  runsAs('185', /^registry\.(access\.redhat\.com|redhat\.io)\/ubi\d+\/openjdk-[\w-]+$/),
];
