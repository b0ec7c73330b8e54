import httpx
import pytest


class PrefectApi:
    def __init__(self, url):
        self.url = url

    def post(self, path, body):
        response = httpx.post(self.url + path, json=body, timeout=120, trust_env=False)
        return response.raise_for_status().json() if response.content else None

    def deployments(self, workspace):
        """By the flow's name."""
        found = self.post(
            "/deployments/filter", {"deployments": {"name": {"like_": workspace.name}}}
        )
        flows = {flow["id"]: flow["name"] for flow in self.post("/flows/filter", {})}
        return {flows[deployment["flow_id"]]: deployment for deployment in found}

    def runs(self, workspace, flow):
        wanted = {"deployment_id": {"any_": [self.deployments(workspace)[flow]["id"]]}}
        return self.post("/flow_runs/filter", {"flow_runs": wanted, "sort": "START_TIME_ASC"})

    def events(self, workspace, name):
        resource = {"id_prefix": [f"hullwatch.workspace.{workspace.name}"]}
        wanted = {"event": {"name": [name]}, "resource": resource}
        return self.post("/events/filter", {"filter": wanted})["events"]


@pytest.fixture(scope="session")
def prefect(prefect_api):
    return PrefectApi(prefect_api)
